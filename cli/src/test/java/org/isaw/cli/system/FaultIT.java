package org.isaw.cli.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.isaw.cli.client.KafkaAccess;
import org.isaw.cli.client.PipelineClient;
import org.isaw.cli.system.support.BrokerProcess;
import org.isaw.cli.system.support.Cluster;
import org.isaw.cli.system.support.Http;
import org.isaw.cli.system.support.Installation;
import org.isaw.cli.system.support.PackagedService;
import org.isaw.cli.system.support.Program;
import org.isaw.core.plan.Engine;
import org.isaw.core.plan.IntRange;
import org.isaw.core.table.Chain;
import org.isaw.events.requests.RunIds;
import org.isaw.events.requests.RunRequest;
import org.isaw.events.runs.RunState;
import org.isaw.events.runs.RunStatus;
import org.junit.jupiter.api.Test;

/**
 * Sends SIGKILL to the broker and to each service while a run is going, and compares the tables with {@code isaw
 * count}. The long form is {@code -Disaw.test.kills=50}.
 */
class FaultIT {
    private static final int KILLS = Integer.getInteger("isaw.test.kills", 5);
    private static final int LENGTH = Integer.getInteger("isaw.test.length", 18);
    private static final long SEED = Long.getLong("isaw.test.seed", 1);

    private record Victim(String name, Runnable killAndRestart) {}

    private final Random random = new Random(SEED);
    private final List<String> runs = new ArrayList<>();
    private PipelineClient client;
    private long unitsSeen;

    @Test
    void hardKillsChangeNoCountAndLoseNoFinishedUnit() throws Exception {
        try (BrokerProcess broker = BrokerProcess.start(Map.of());
                Cluster cluster = Cluster.start(broker.address(), 2, Map.of());
                PipelineClient watcher = PipelineClient.attach(new KafkaAccess(broker.address(), Map.of()))) {
            client = watcher;
            List<Victim> victims = victims(broker, cluster);
            for (int kill = 0; kill < KILLS; kill++) {
                if (kill % victims.size() == 0) {
                    Collections.shuffle(victims, random);
                }
                Victim victim = victims.get(kill % victims.size());
                RunStatus run = awaitMoment();
                System.out.printf(
                        "kill %d: %s, at %d/%d units of run %d%n",
                        kill + 1, victim.name, run.unitsDone(), run.unitsTotal(), runs.size());
                victim.killAndRestart.run();
            }
            awaitStatus(run -> run.state().isOver());
            cluster.services().forEach(PackagedService::awaitReady);
            compareWithCount(cluster.analysis().http());
        }
    }

    private static List<Victim> victims(BrokerProcess broker, Cluster cluster) {
        List<Victim> victims = new ArrayList<>();
        victims.add(new Victim("broker", () -> {
            broker.program().kill();
            broker.startAgain();
        }));
        for (PackagedService service : cluster.services()) {
            victims.add(new Victim(service.name(), () -> {
                assertThat(service.program().isAlive())
                        .as(service.program().out())
                        .isTrue();
                service.program().kill();
                service.startAgain();
            }));
        }
        return victims;
    }

    /** Mostly just after work has moved again. Sometimes sooner, while the last victim is still recovering. */
    private RunStatus awaitMoment() throws IOException, InterruptedException {
        if (runs.isEmpty()) {
            startAnotherRun();
        }
        if (unitsSeen == 0 || random.nextInt(4) > 0) {
            client.catchUp();
            long before = awaitStatus(_ -> true).unitsDone();
            awaitStatus(run -> run.unitsDone() > before || run.state().isOver());
        }
        Thread.sleep(random.nextInt(500));
        client.catchUp();
        RunStatus run = awaitStatus(_ -> true);
        if (run.state().isOver()) {
            startAnotherRun();
            return awaitMoment();
        }
        return run;
    }

    /** The whole table first. If the kills outlast it, single distances follow, and then the next length. */
    private void startAnotherRun() throws IOException, InterruptedException {
        int perLength = LENGTH / 4;
        int n = LENGTH + runs.size() / perLength;
        int turn = runs.size() % perLength;
        IntRange r = turn == 0 ? null : IntRange.of(Chain.allOf(n).get(turn + 1).r());
        RunRequest request = new RunRequest(RunIds.random(), IntRange.of(n), r, null, Engine.JOIN, null);
        client.send(request);
        runs.add(request.id());
        unitsSeen = 0;
    }

    private RunStatus awaitStatus(Predicate<RunStatus> condition) {
        RunStatus run = client.awaitRun(runs.getLast(), condition, Program.PATIENCE.multipliedBy(1L + KILLS / 10))
                .orElseThrow(() -> new AssertionError("the run is stuck at " + client.run(runs.getLast())));
        assertThat(run.state()).as(run.error()).isNotIn(RunState.FAILED, RunState.CANCELLED);
        assertThat(run.unitsDone()).isGreaterThanOrEqualTo(unitsSeen);
        unitsSeen = run.unitsDone();
        return run;
    }

    private void compareWithCount(Http http) {
        Map<Integer, List<RunStatus>> byLength = runs.stream()
                .map(id -> client.run(id).orElseThrow())
                .collect(Collectors.groupingBy(run -> run.counted().getFirst().n()));
        byLength.forEach((n, ofLength) -> {
            List<String> expected =
                    Installation.run("count", "--n", "" + n).out().lines().toList();
            for (RunStatus run : ofLength) {
                String route = "/api/runs/" + run.id() + "/counts.csv";
                await().atMost(Program.PATIENCE).until(() -> http.answersOk(route));
                assertThat(http.get(route).body().lines().skip(1))
                        .isNotEmpty()
                        .containsExactlyElementsOf(expected.stream()
                                .filter(row -> run.counted().stream()
                                        .anyMatch(chain -> row.startsWith(n + "," + chain.r() + ",")))
                                .toList());
            }
        });
    }
}
