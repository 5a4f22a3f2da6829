package org.isaw.analysis.http;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isaw.analysis.access.AccessPolicy;
import org.isaw.analysis.access.Caller;

/** What every request to one path goes through: the method, access, and a problem for whatever fails. */
final class Gate implements Handler<RoutingContext> {
    private static final String PAGE_POLICY =
            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /** How long the rest of a refused body may take, so that its sender gets to read the refusal. */
    private static final long LINGER_MILLIS = 2000;

    /** One method of a path. Its future is empty if it has answered by itself. */
    record Action(boolean changes, Function<RoutingContext, Future<Optional<Reply>>> answer) {}

    private final AccessPolicy access;
    private final Map<HttpMethod, Action> actions;

    Gate(AccessPolicy access, Map<HttpMethod, Action> actions) {
        this.access = access;
        this.actions = actions;
    }

    @Override
    public void handle(RoutingContext http) {
        http.response()
                .putHeader("Cache-Control", "no-cache")
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Content-Security-Policy", PAGE_POLICY);
        Future.succeededFuture(http)
                .compose(this::answer)
                .otherwise(failure -> Optional.of(Reply.of(failure)))
                .onSuccess(reply -> reply.ifPresent(whole -> send(http, whole)));
    }

    private Future<Optional<Reply>> answer(RoutingContext http) {
        HttpMethod method = http.request().method();
        Action action = actions.get(method.equals(HttpMethod.HEAD) ? HttpMethod.GET : method);
        if (actions.isEmpty()) {
            throw new Problem(404, "there is no such route: /api/openapi.yaml lists them");
        }
        if (action == null) {
            String allowed =
                    actions.keySet().stream().map(HttpMethod::name).sorted().collect(Collectors.joining(", "));
            return Future.succeededFuture(Optional.of(
                    Reply.problem(405, "this route takes " + allowed).with("Allow", allowed)));
        }
        Caller caller = callerOf(http.request());
        Optional<AccessPolicy.Denial> denial = action.changes() ? access.checkChange(caller) : access.checkRead(caller);
        if (denial.isPresent()) {
            throw new Problem(denial.get().status(), denial.get().reason());
        }
        return action.answer().apply(http);
    }

    private static void send(RoutingContext http, Reply reply) {
        HttpServerRequest request = http.request();
        reply.sendTo(http.response());
        if (!request.isEnded()) {
            long timer = http.vertx()
                    .setTimer(LINGER_MILLIS, _ -> request.connection().close());
            request.handler(_ -> {})
                    .endHandler(_ -> http.vertx().cancelTimer(timer))
                    .resume();
        }
    }

    private static Caller callerOf(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        String host = authority == null
                ? request.getHeader("Host")
                : authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
        return new Caller(
                host,
                request.getHeader("Origin"),
                request.getHeader("Sec-Fetch-Site"),
                request.getHeader("Authorization"));
    }
}
