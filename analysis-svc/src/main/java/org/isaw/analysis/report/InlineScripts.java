package org.isaw.analysis.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.isaw.analysis.dashboard.Assets;
import org.isaw.events.codec.EventCodec;

/** Packs the dashboard's own modules into one page, as an import map of data URLs, so no bundler is needed. */
final class InlineScripts {
    private static final Pattern IMPORT = Pattern.compile("from \"(\\.[^\"]+)\"");
    private static final String PREFIX = "isaw/";

    private record ImportMap(Map<String, String> imports) {}

    private InlineScripts() {}

    static String of(String entry) {
        Map<String, String> modules = new TreeMap<>();
        add(entry, modules);
        return """
                <script src="%s"></script>
                <script type="importmap">%s</script>
                <script type="module">import "%s";</script>""".formatted(
                        dataUrl(Assets.text("d3.js")),
                        new String(EventCodec.encode(new ImportMap(modules)), UTF_8),
                        PREFIX + entry);
    }

    /** A data URL has no folder for a relative import to start from, so each import gets its full name. */
    private static void add(String name, Map<String, String> modules) {
        if (modules.putIfAbsent(PREFIX + name, "") == null) {
            String source = IMPORT.matcher(Assets.text(name)).replaceAll(relative -> {
                String imported = URI.create(name).resolve(relative.group(1)).toString();
                add(imported, modules);
                return "from \"" + PREFIX + imported + "\"";
            });
            modules.put(PREFIX + name, dataUrl(source));
        }
    }

    private static String dataUrl(String script) {
        return "data:text/javascript;charset=utf-8;base64,"
                + Base64.getEncoder().encodeToString(script.getBytes(UTF_8));
    }
}
