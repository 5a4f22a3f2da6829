package org.isaw.cli.pipeline;

import java.util.Map;
import org.isaw.cli.broker.Ports;
import org.isaw.cli.client.KafkaAccess;

/** The broker that the services meet on. */
public sealed interface BrokerChoice {
    KafkaAccess access();

    /** One to start in this process, with the operator's own settings. */
    record Embedded(int port, Map<String, String> settings) implements BrokerChoice {
        @Override
        public KafkaAccess access() {
            // Named outright, so that KAFKA_* variables meant for another broker do not apply.
            return new KafkaAccess(Ports.LOOPBACK + ":" + port, Map.of("security.protocol", "PLAINTEXT"));
        }
    }

    record External(KafkaAccess access) implements BrokerChoice {}
}
