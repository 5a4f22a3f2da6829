package org.isaw.cli.system.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isaw.cli.broker.Ports;

/** {@code isaw serve} from the archive, on free ports and a new data folder that a restart keeps. */
public final class Serve implements AutoCloseable {
    private final int port = Ports.free();
    private final int kafkaPort = Ports.free();
    private final Path data = Build.scratch("data");
    private final Map<String, String> environment;
    private final List<String> args = new ArrayList<>();
    private Program program;

    private Serve(Map<String, String> environment, String... options) {
        this.environment = environment;
        args.addAll(List.of("serve", "--port", "" + port, "--kafka-port", "" + kafkaPort, "--data", data.toString()));
        args.addAll(List.of(options));
    }

    public static Serve start(String... options) {
        return start(Map.of(), options);
    }

    public static Serve start(Map<String, String> environment, String... options) {
        Serve serve = new Serve(environment, options);
        serve.startAgain();
        return serve;
    }

    /** After {@code program().stop()} or {@code program().kill()}. Returns when the address has been printed. */
    public void startAgain() {
        program = Installation.start(environment, args.toArray(String[]::new));
        program.awaitOutput("http://\\S+:" + port);
    }

    public Program program() {
        return program;
    }

    public Http http() {
        return new Http(port);
    }

    public String kafka() {
        return Ports.LOOPBACK + ":" + kafkaPort;
    }

    public Path data() {
        return data;
    }

    @Override
    public void close() {
        program.kill();
    }
}
