package org.isaw.cli.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Set;
import org.isaw.cli.broker.Ports;

/** Requests to one loopback port. */
public record Http(int port) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    public String url(String path) {
        return "http://" + Ports.LOOPBACK + ":" + port + path;
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url(path))).timeout(Program.PATIENCE);
    }

    public HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return CLIENT.send(request.build(), BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public HttpResponse<String> get(String path) {
        return send(request(path));
    }

    public HttpResponse<String> post(String path, String json) {
        return send(request(path).header("Content-Type", "application/json").POST(BodyPublishers.ofString(json)));
    }

    /** False too while nothing listens. */
    public boolean answersOk(String path) {
        try {
            return get(path).statusCode() == 200;
        } catch (UncheckedIOException _) {
            return false;
        }
    }

    /** Posts a request that must be accepted, and gives its run's id. */
    public String startRun(String json) {
        HttpResponse<String> reply = post("/api/runs", json);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(202);
        return json(reply.body()).get("id").asText();
    }

    /** Waits until a run is done, failed or cancelled, and gives its status. */
    public JsonNode awaitEnd(String id) {
        Set<String> ends = Set.of("done", "failed", "cancelled");
        return await("the end of run " + id)
                .atMost(Program.PATIENCE)
                .pollInterval(Duration.ofMillis(200))
                .until(
                        () -> json(get("/api/runs/" + id).body()),
                        run -> ends.contains(run.path("state").asText()));
    }

    public static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
