package org.isaw.analysis.http;

import static io.vertx.core.http.HttpMethod.DELETE;
import static io.vertx.core.http.HttpMethod.GET;
import static io.vertx.core.http.HttpMethod.HEAD;
import static io.vertx.core.http.HttpMethod.POST;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.isaw.analysis.access.AccessPolicy;
import org.isaw.analysis.dashboard.Assets;
import org.isaw.analysis.http.Gate.Action;
import org.isaw.analysis.shipped.ShippedTables;
import org.isaw.analysis.state.Pipeline;
import org.isaw.analysis.state.ServiceState;
import org.isaw.events.requests.RequestLimits;

/** The table of routes. Analyses have threads of their own, so that a slow one cannot delay a start or a cancel. */
public final class Routes {
    private static final int RUN_THREADS = 32;
    private static final int ANALYSIS_THREADS = 3;
    private static final int LONGEST_MINUTES = 10;

    private interface Work {
        Reply answer(Call call) throws IOException;
    }

    private record Service(String access, List<Integer> shippedLengths) {}

    private final ServiceState state;
    private final Pipeline pipeline;
    private final AccessPolicy access;
    private final RequestLimits limits;
    private final WorkerExecutor runThreads;
    private final WorkerExecutor analysisThreads;

    public Routes(Vertx vertx, ServiceState state, Pipeline pipeline, AccessPolicy access, RequestLimits limits) {
        this.state = state;
        this.pipeline = pipeline;
        this.access = access;
        this.limits = limits;
        this.runThreads = vertx.createSharedWorkerExecutor("isaw-runs", RUN_THREADS);
        this.analysisThreads =
                vertx.createSharedWorkerExecutor("isaw-analyses", ANALYSIS_THREADS, LONGEST_MINUTES, TimeUnit.MINUTES);
    }

    public void addTo(Router router) {
        table().forEach((path, actions) -> router.route(path).handler(new Gate(access, actions)));
        // What the router itself rejects, such as a broken escape in the address.
        router.route("/api/*")
                .failureHandler(
                        http -> Reply.problem(400, "the request is malformed").sendTo(http.response()));
    }

    Map<String, Map<HttpMethod, Action>> table() {
        ShippedTables shipped = new ShippedTables();
        RunRoutes runs = new RunRoutes(state.runs(), pipeline, limits);
        FileRoutes files = new FileRoutes(state, runs);
        FigureRoutes figures = new FigureRoutes(state, shipped);
        String mode = access.mode().name().toLowerCase(Locale.ROOT).replace('_', '-');

        Map<String, Map<HttpMethod, Action>> table = new LinkedHashMap<>();
        table.put("/api/runs", Map.of(GET, onRuns(false, _ -> runs.list()), POST, withBody(true, runs::start)));
        table.put(
                "/api/runs/:id",
                Map.of(
                        GET, onRuns(false, call -> runs.show(call.path("id"))),
                        DELETE, onRuns(true, call -> runs.cancel(call.path("id")))));
        for (String name : FileRoutes.FILES) {
            table.put("/api/runs/:id/" + name, Map.of(GET, analysis(call -> files.file(call, name))));
        }
        table.put("/api/cost", Map.of(POST, withBody(false, runs::cost)));
        table.put("/api/events", Map.of(GET, new Action(false, this::events)));
        table.put("/api/overview", Map.of(GET, analysis(figures::overview)));
        table.put("/api/chains/:n/:r", Map.of(GET, analysis(figures::chain)));
        table.put("/api/chains/:n/:r/lab", Map.of(GET, analysis(figures::lab)));
        table.put("/api/closed-forms/:slack", Map.of(GET, analysis(figures::closedForm)));
        table.put("/api/contact-energies", Map.of(GET, analysis(figures::contactEnergies)));
        table.put("/api/extension/:n", Map.of(GET, analysis(figures::extension)));
        table.put("/api/service", Map.of(GET, fixed(_ -> Reply.json(200, new Service(mode, shipped.lengths())))));
        table.put("/api/openapi.yaml", Map.of(GET, fixed(_ -> specification("openapi.yaml"))));
        table.put("/api/asyncapi.yaml", Map.of(GET, fixed(_ -> specification("asyncapi.yaml"))));
        table.put("/api/schemas/:name", Map.of(GET, fixed(call -> specification("schemas/" + call.path("name")))));
        table.put("/api/*", Map.of());
        table.put("/", Map.of(GET, fixed(_ -> asset("index.html"))));
        table.put("/assets/*", Map.of(GET, fixed(call -> asset(call.path("*")))));
        return table;
    }

    private Action fixed(Work work) {
        return new Action(false, http -> on(runThreads, work, http));
    }

    private Action onRuns(boolean changes, Work work) {
        return new Action(changes, http -> loaded(http).compose(_ -> on(runThreads, work, http)));
    }

    private Action analysis(Work work) {
        return new Action(false, http -> loaded(http).compose(_ -> on(analysisThreads, work, http)));
    }

    private Action withBody(boolean changes, Function<byte[], Reply> work) {
        return new Action(
                changes,
                http -> new Call(http)
                        .body(limits.requestBytes())
                        .compose(body -> onRuns(changes, _ -> work.apply(body.getBytes()))
                                .answer()
                                .apply(http)));
    }

    private Future<Optional<Reply>> events(RoutingContext http) {
        return loaded(http).map(_ -> {
            if (http.request().method().equals(HEAD)) {
                throw new Problem(405, "the event stream takes GET");
            }
            EventStream.open(http, state.feed());
            return Optional.empty();
        });
    }

    /** Work for a caller who has left by the time that its turn comes is skipped. */
    private static Future<Optional<Reply>> on(WorkerExecutor threads, Work work, RoutingContext http) {
        return threads.executeBlocking(() -> http.response().closed() ? null : work.answer(new Call(http)), false)
                .map(Optional::ofNullable);
    }

    /** A replica that has only just started waits for its state rather than answer from half of it. */
    private Future<Void> loaded(RoutingContext http) {
        if (pipeline.isLoaded()) {
            return Future.succeededFuture();
        }
        return Future.fromCompletionStage(pipeline.catchUp(), http.vertx().getOrCreateContext())
                .recover(_ -> Future.failedFuture(
                        new Problem(503, "isaw has not read its topics yet: is the broker reachable?")));
    }

    private static Reply asset(String name) {
        return Reply.file(name, Assets.find(name).orElseThrow(() -> new Problem(404, "there is no such file")));
    }

    private static Reply specification(String name) {
        return Reply.file(
                name, Assets.findSpecification(name).orElseThrow(() -> new Problem(404, "there is no such document")));
    }
}
