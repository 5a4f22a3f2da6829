package org.isaw.analysis.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.isaw.analysis.Fixtures;
import org.isaw.analysis.access.AccessPolicy;
import org.isaw.analysis.state.Pipeline;
import org.isaw.analysis.state.ServiceState;
import org.isaw.events.codec.EventCodec;
import org.isaw.events.requests.Request;
import org.isaw.events.requests.RequestLimits;
import org.isaw.events.topics.Topic;

/** The real routes on a loopback port. In place of a broker, requests reach the state only when it catches up. */
final class TestServer implements Pipeline, AutoCloseable {
    final ServiceState state = Fixtures.emptyState(InstantSource.system());
    final List<Request> sent = new CopyOnWriteArrayList<>();
    final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    final Routes routes;
    final int port;
    volatile boolean brokerUp = true;

    private final Vertx vertx = Vertx.vertx();

    TestServer(String token, RequestLimits limits) {
        Router router = Router.router(vertx);
        routes = new Routes(vertx, state, this, new AccessPolicy("127.0.0.1", token, true, List.of()), limits);
        routes.addTo(router);
        port = vertx.createHttpServer()
                .requestHandler(router)
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(1));
    }

    HttpResponse<String> call(String method, String path, String body, String... headers) throws Exception {
        HttpRequest.Builder request = request(path).method(method, BodyPublishers.ofString(body));
        return client.send((headers.length == 0 ? request : request.headers(headers)).build(), BodyHandlers.ofString());
    }

    HttpResponse<String> get(String path) throws Exception {
        return client.send(request(path).build(), BodyHandlers.ofString());
    }

    static JsonNode json(HttpResponse<String> reply) throws IOException {
        return EventCodec.mapper().readTree(reply.body());
    }

    @Override
    public CompletableFuture<Void> send(Request request) {
        if (brokerUp) {
            sent.add(request);
        }
        return outcome();
    }

    @Override
    public CompletableFuture<Void> catchUp() {
        sent.forEach(request -> Fixtures.publish(state, Topic.REQUESTS, request));
        return outcome();
    }

    private CompletableFuture<Void> outcome() {
        return brokerUp
                ? CompletableFuture.completedFuture(null)
                : CompletableFuture.failedFuture(new IOException("no broker"));
    }

    @Override
    public boolean isLoaded() {
        return true;
    }

    @Override
    public boolean isConnected() {
        return brokerUp;
    }

    @Override
    public void close() {
        client.shutdownNow();
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }
}
