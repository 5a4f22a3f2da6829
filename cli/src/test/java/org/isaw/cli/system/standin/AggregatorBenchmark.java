package org.isaw.cli.system.standin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isaw.cli.client.KafkaAccess;
import org.isaw.cli.client.PipelineClient;
import org.isaw.cli.system.support.BrokerProcess;
import org.isaw.cli.system.support.Program;
import org.isaw.core.analysis.early.UnitOrder;
import org.isaw.core.engines.join.JoinPlan;
import org.isaw.core.plan.IntRange;
import org.isaw.core.plan.Share;
import org.isaw.core.plan.Work;
import org.isaw.core.plan.WorkPlan;
import org.isaw.core.table.CountTable;
import org.isaw.core.verify.SecondMethods;
import org.isaw.enumerator.kafka.Worker;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.requests.RunRequest;
import org.isaw.events.work.CheckWork;
import org.junit.jupiter.api.Test;

/**
 * How many units a second the aggregator takes, on demand: {@code -Dtest=AggregatorBenchmark}. Stand-in workers only
 * wait, and then send the counts of a real unit of the same table, so that every record has its true size.
 */
class AggregatorBenchmark {
    private static final int N = Integer.getInteger("isaw.n", 28);
    private static final Duration LONGEST_STRETCH = Duration.ofSeconds(Long.getLong("isaw.seconds", 45));
    private static final int WORKERS = 4;
    private static final int THREADS = 16;
    private static final Duration WAIT = Duration.ofMillis(20);
    private static final int REAL_UNITS = 3;

    static {
        // Outside Quarkus no logging is set up, and Kafka would format a trace line for every record.
        System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    }

    /** The table's check is the workers' work too, and would take its time from the aggregator's cores. */
    private record Skipped(String id, int units, double coreSeconds, long bytesPerThread) implements Work {
        Skipped(Work real) {
            this(real.id(), real.units(), real.coreSeconds(), 0);
        }

        @Override
        public Share share(int unit) {
            return Share.EMPTY;
        }
    }

    @Test
    void unitsASecond() throws Exception {
        WorkPlan real = JoinPlan.of(N);
        UnitOrder order = new UnitOrder(real.units(), 1);
        List<CountTable> shares = IntStream.range(0, REAL_UNITS)
                .parallel()
                .mapToObj(position -> real.count(order.unitAt(position)))
                .toList();
        WorkPlan waiting = new StandInPlan(real, unit -> {
            LockSupport.parkNanos(WAIT.toNanos());
            return shares.get(unit % REAL_UNITS);
        });
        Work check = new Skipped(new CheckWork(real.id(), SecondMethods.of(real)));
        System.out.printf(
                "n = %d: %d units, partials of %.0f kB; the stand-ins could do %d units a second%n",
                N,
                real.units(),
                shares.stream()
                                .mapToInt(share -> EventCodec.encodePacked(share).length)
                                .sum()
                        / 1e3
                        / REAL_UNITS,
                WORKERS * THREADS * Duration.ofSeconds(1).dividedBy(WAIT));

        try (BrokerProcess broker = BrokerProcess.start(Map.of());
                Aggregator aggregator = new Aggregator(broker.address(), Map.of("isaw.limits.core-hours", "1e9"))) {
            await().atMost(Program.PATIENCE).until(() -> aggregator.workload().isPresent());
            List<Worker> workers = Stream.generate(() -> Workers.start(broker.address(), THREADS, waiting, _ -> check))
                    .limit(WORKERS)
                    .toList();
            try (PipelineClient client = PipelineClient.connect(new KafkaAccess(broker.address(), Map.of()))) {
                await().atMost(Program.PATIENCE)
                        .until(() -> aggregator
                                .workload()
                                .filter(load -> load.capacity().workers() == WORKERS)
                                .isPresent());
                // The stand-ins' table fails its check and is thrown away, so the same request counts it again.
                for (String pass : List.of("while the JVM compiles", "warm")) {
                    await().atMost(Duration.ofHours(1))
                            .until(() -> aggregator.workload().orElseThrow().activeRuns() == 0);
                    System.out.println(pass + ":");
                    client.send(RunRequest.of(IntRange.of(N), null));
                    measure(aggregator, real);
                }
            } finally {
                workers.forEach(Worker::close);
            }
        }
    }

    private static void measure(Aggregator aggregator, WorkPlan plan) throws InterruptedException {
        // The first stretch lets the window settle, and the last units are left out.
        long earlier = aggregator.merged.get();
        runUntil(aggregator, earlier + plan.units() / 3);
        long mergedBefore = aggregator.merged.get();
        Duration cpuBefore = aggregator.ledgerCpuTime();
        long start = System.nanoTime();
        runUntil(aggregator, earlier + plan.units() / 5 * 4L);
        long merged = aggregator.merged.get() - mergedBefore;
        double perSecond = merged / ((System.nanoTime() - start) / 1e9);
        double cpuMillis = aggregator.ledgerCpuTime().minus(cpuBefore).toNanos() / 1e6 / merged;

        assertThat(aggregator.faults).isEmpty();
        assertThat(merged).isPositive();
        double unitSeconds = plan.coreSeconds() / plan.units();
        System.out.printf(
                "%.0f units a second, with the broker and the stand-ins on the same %d cores; %d repeated or sent again%n"
                        + "%.2f ms of the ledger's thread for each, so %.0f a second with a core to itself%n"
                        + "at the planned %.1f s a unit, these feed %.0f and %.0f cores%n",
                perSecond,
                Runtime.getRuntime().availableProcessors(),
                aggregator.repeatedOrRetried.get(),
                cpuMillis,
                1000 / cpuMillis,
                unitSeconds,
                perSecond * unitSeconds,
                1000 / cpuMillis * unitSeconds);
    }

    private static void runUntil(Aggregator aggregator, long merged) throws InterruptedException {
        long start = System.nanoTime();
        while (aggregator.merged.get() < merged && System.nanoTime() - start < LONGEST_STRETCH.toNanos()) {
            Thread.sleep(20);
        }
    }
}
