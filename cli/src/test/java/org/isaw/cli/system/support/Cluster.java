package org.isaw.cli.system.support;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isaw.cli.system.support.PackagedService.Kind;

/** The three packaged services as separate processes, with one-thread enumerators. */
public record Cluster(PackagedService aggregator, PackagedService analysis, List<PackagedService> enumerators)
        implements AutoCloseable {
    public static Cluster start(String kafka, int enumerators, Map<String, String> environment) {
        Cluster cluster = new Cluster(
                start(Kind.AGGREGATOR, 0, kafka, environment),
                start(Kind.ANALYSIS, 0, kafka, environment),
                IntStream.range(0, enumerators)
                        .mapToObj(number -> start(Kind.ENUMERATOR, number, kafka, environment))
                        .toList());
        cluster.services().forEach(PackagedService::awaitReady);
        return cluster;
    }

    private static PackagedService start(Kind kind, int number, String kafka, Map<String, String> environment) {
        Map<String, String> own = new HashMap<>();
        own.put("ISAW_" + kind + "_INSTANCE_ID", kind.module() + "-" + number);
        own.put("ISAW_ENUMERATOR_THREADS", "1");
        own.putAll(environment);
        return PackagedService.start(kind, kafka, own);
    }

    public List<PackagedService> services() {
        return Stream.concat(Stream.of(aggregator, analysis), enumerators.stream())
                .toList();
    }

    @Override
    public void close() {
        services().forEach(PackagedService::close);
    }
}
