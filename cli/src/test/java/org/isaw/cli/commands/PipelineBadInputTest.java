package org.isaw.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.isaw.cli.Invocation;
import org.isaw.cli.broker.Ports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input is refused before a broker starts, so all of this runs in the test's own JVM. */
class PipelineBadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run                                                 | --n
            run --n 0                                           | at least 1
            run --n -3                                          | at least 1
            run --n 1000                                        | 1000
            run --n 99999999999999                              | too large
            run --n 12.5                                        | whole number
            run --n 20 --r 9                                    | even
            run --n 20 --r 22                                   | 22
            run --n 20..5                                       | reversed
            run --n 5 --threads 0                               | --threads
            run --n 5 --engine magic                            | magic
            run --n 5 --kafka nowhere                           | HOST:PORT
            run --n 5 --kafka 127.0.0.1:99999                   | HOST:PORT
            run --n 5 --kafka-config x                          | needs --kafka
            run --n 5 --kafka 127.0.0.1:1 --kafka-config absent | no such file
            serve --port 70000                                  | --port
            serve --port 0 --kafka-port -1                      | --kafka-port
            serve --port 0 --kafka-port 0 --token-file absent   | no such file
            serve --port 0 --kafka-port 1 --kafka 127.0.0.1:1   | starts no broker
            """)
    void isOneLineAndLeavesNothingBehind(String commandLine, String cause) {
        String[] args = Stream.concat(Stream.of(commandLine.split(" ")), Stream.of("--data", folder + "/data"))
                .toArray(String[]::new);
        assertRefused(Invocation.of(args), cause);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            submit                    | --n or --slack
            submit --n 20 --r 9       | even
            submit --n 20 --slack 4   | slack
            submit --slack 3          | slack
            cancel                    | ID
            cancel no/such            | run id
            """)
    void needsNoBrokerToBeRefused(String commandLine, String cause) {
        assertRefused(Invocation.of((commandLine + " --kafka 127.0.0.1:" + Ports.free()).split(" ")), cause);
    }

    @Test
    void aFileInPlaceOfAFolder() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertRefused(Invocation.of("run", "--n", "5", "--out", file + "/out"), "output folder");
        assertRefused(Invocation.of("run", "--n", "5", "--data", file.toString()), "data folder");
    }

    @Test
    void aPortInUse() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.ofLiteral(Ports.LOOPBACK))) {
            String port = Integer.toString(taken.getLocalPort());
            assertRefused(Invocation.of("serve", "--port", port, "--kafka-port", "0"), port + " (--port)");
            assertRefused(Invocation.of("serve", "--port", "0", "--kafka-port", port), port + " (--kafka-port)");
        }
    }

    @Test
    void anUnreachableBrokerIsAFailureButNotBadInput() throws IOException {
        Path impatient =
                Files.writeString(folder.resolve("client"), "default.api.timeout.ms=300\nrequest.timeout.ms=300");
        String address = Ports.LOOPBACK + ":" + Ports.free();
        Invocation status = Invocation.of("status", "--kafka", address, "--kafka-config", impatient.toString());
        assertThat(status.exitCode()).isEqualTo(1);
        assertThat(status.err()).hasLineCount(1).contains("cannot reach a Kafka broker at " + address);
    }

    private static void assertRefused(Invocation refused, String cause) {
        assertThat(refused.err()).hasLineCount(1).startsWith("isaw: ").contains(cause);
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
    }
}
