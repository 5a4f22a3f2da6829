package org.isaw.cli.system.support;

import java.util.Map;
import org.testcontainers.kafka.KafkaContainer;

/** A real broker for one test class. */
public interface TestBroker extends AutoCloseable {
    /** The embedded broker in a process of its own, or a container with {@code -Disaw.test.broker=testcontainers}. */
    static TestBroker start() {
        String kind = System.getProperty("isaw.test.broker", "embedded");
        return switch (kind) {
            case "embedded" -> BrokerProcess.start(Map.of());
            case "testcontainers" -> InContainer.start();
            default ->
                throw new IllegalArgumentException("isaw.test.broker is embedded or testcontainers, not " + kind);
        };
    }

    String address();

    @Override
    void close();

    /** The only code that looks for Docker. */
    record InContainer(KafkaContainer container) implements TestBroker {
        static InContainer start() {
            KafkaContainer container = new KafkaContainer("apache/kafka:4.1.2");
            container.start();
            return new InContainer(container);
        }

        @Override
        public String address() {
            return container.getBootstrapServers();
        }

        @Override
        public void close() {
            container.stop();
        }
    }
}
