package org.isaw.analysis.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import org.isaw.analysis.Fixtures;
import org.isaw.analysis.feed.ChangeFeed;
import org.isaw.events.requests.RequestLimits;
import org.isaw.events.topics.Topic;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class EventStreamTest {
    @AutoClose
    private final TestServer server = new TestServer("", RequestLimits.DEFAULT);

    /** A bare socket, so that nothing reads ahead on behalf of a stalled subscriber. */
    private final class Subscriber implements AutoCloseable {
        private final Socket socket = new Socket();
        private final BufferedReader lines;

        Subscriber() throws IOException {
            socket.setReceiveBufferSize(65_536);
            socket.setSoTimeout(60_000);
            socket.connect(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), server.port));
            socket.getOutputStream().write("GET /api/events HTTP/1.0\r\n\r\n".getBytes(UTF_8));
            lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        }

        List<String> readUpTo(String last) throws IOException {
            List<String> read = new ArrayList<>();
            for (String line = lines.readLine(); !line.startsWith(last); line = lines.readLine()) {
                read.add(line);
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            socket.close();
        }
    }

    @Test
    void aLateSubscriberGetsThePresentStateAndThenChanges() throws IOException {
        Fixtures.publish(server.state, Topic.REQUESTS, Fixtures.request("earlier"));
        try (Subscriber late = new Subscriber()) {
            assertThat(String.join("\n", late.readUpTo("event: ready")))
                    .containsSubsequence("text/event-stream", "event: reset", "event: run", "\"id\":\"earlier\"");
            Fixtures.publish(server.state, Topic.REQUESTS, Fixtures.request("later"));
            assertThat(late.readUpTo("data: {\"id\":\"later\"")).endsWith("event: run");
        }
    }

    @Test
    void aStalledSubscriberAmongAHundredHoldsUpNobodyAndNothingQueuesForIt() throws Exception {
        ChangeFeed feed = server.state.feed();
        List<Subscriber> reading = new ArrayList<>();
        try (Subscriber stalled = new Subscriber()) {
            stalled.readUpTo("event: ready");

            // 40 MB fill its socket many times over. One reader paces them, so that each change is offered to it.
            int rounds = 400;
            String ballast = "x".repeat(100_000);
            reading.add(new Subscriber());
            for (int round = 0; round < rounds; round++) {
                change(feed, "large " + round, ballast, reading);
            }
            while (reading.size() < 99) {
                reading.add(new Subscriber());
            }
            for (int round = 0; round < 50; round++) {
                change(feed, "small " + round, "{}", reading);
            }

            assertThat(stalled.readUpTo("event: small 49.").stream()
                            .filter(line -> line.startsWith("event:"))
                            .count())
                    .as("only what the socket's buffers held")
                    .isBetween(1L, rounds / 2L);
        } finally {
            for (Subscriber subscriber : reading) {
                subscriber.close();
            }
        }
        while (feed.subscribers() > 0) {
            Thread.sleep(20);
        }
    }

    private static void change(ChangeFeed feed, String name, String data, List<Subscriber> reading) throws IOException {
        feed.put("one key", new ChangeFeed.Message(name + ".", data));
        for (Subscriber subscriber : reading) {
            subscriber.readUpTo("event: " + name + ".");
        }
    }
}
