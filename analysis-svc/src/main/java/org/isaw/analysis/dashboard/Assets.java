package org.isaw.analysis.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** The pages, styles and scripts of the dashboard and the report, and the documents that describe the API. */
public final class Assets {
    private static final Pattern NAME = Pattern.compile("(?:[a-z-]+/)?[a-z0-9-]+\\.(?:js|css|svg|html|json|yaml)");
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";

    private Assets() {}

    public static Optional<String> find(String name) {
        return name.equals("d3.js") ? read(D3) : NAME.matcher(name).matches() ? read(name) : Optional.empty();
    }

    public static String text(String name) {
        return find(name).orElseThrow(() -> new IllegalStateException("the build lacks " + name));
    }

    /** The version of isaw, which the build writes in. */
    public static String version() {
        return read("version.txt").orElseThrow().strip();
    }

    /** A schema, or the OpenAPI or AsyncAPI document. */
    public static Optional<String> findSpecification(String name) {
        return NAME.matcher(name).matches() ? read("/org/isaw/analysis/api/" + name) : Optional.empty();
    }

    private static Optional<String> read(String resource) {
        try (InputStream in = Assets.class.getResourceAsStream(resource)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
