package org.isaw.analysis.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.isaw.core.table.BadInputException;
import org.isaw.events.codec.EventCodec;
import org.jboss.logging.Logger;

/** A whole answer, which any thread can make. */
record Reply(int status, Map<String, String> headers, Buffer body) {
    private static final Logger LOG = Logger.getLogger(Reply.class);

    private record ProblemDetails(String type, String title, int status, String detail) {}

    static Reply json(int status, Object value) {
        return new Reply(status, Map.of("Content-Type", "application/json"), Buffer.buffer(EventCodec.encode(value)));
    }

    /** A text file, whose name gives its type. */
    static Reply file(String name, String text) {
        String type = switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "csv" -> "text/csv; charset=utf-8";
            case "html" -> "text/html; charset=utf-8";
            case "css" -> "text/css; charset=utf-8";
            case "js" -> "text/javascript; charset=utf-8";
            case "svg" -> "image/svg+xml";
            case "json" -> "application/json";
            case "yaml" -> "application/yaml";
            default -> throw new IllegalArgumentException("no media type for " + name);
        };
        return new Reply(200, Map.of("Content-Type", type), Buffer.buffer(text.getBytes(UTF_8)));
    }

    static Reply problem(int status, String detail) {
        String title = HttpResponseStatus.valueOf(status).reasonPhrase();
        Reply reply = json(status, new ProblemDetails("about:blank", title, status, detail))
                .with("Content-Type", "application/problem+json");
        return switch (status) {
            case 401 -> reply.with("WWW-Authenticate", "Bearer");
            case 429, 503 -> reply.with("Retry-After", "5");
            default -> reply;
        };
    }

    static Reply of(Throwable failure) {
        return switch (failure) {
            case CompletionException wrapper when wrapper.getCause() != null -> of(wrapper.getCause());
            case Problem problem -> problem(problem.status(), String.valueOf(problem.getMessage()));
            case BadInputException refusal -> problem(400, String.valueOf(refusal.getMessage()));
            default -> {
                LOG.error("A request failed", failure);
                yield problem(500, "isaw could not answer; its log says why");
            }
        };
    }

    Reply with(String header, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(header, value);
        return new Reply(status, all, body);
    }

    void sendTo(HttpServerResponse response) {
        if (!response.closed() && !response.ended()) {
            response.headers().addAll(headers);
            response.setStatusCode(status).end(body);
        }
    }
}
