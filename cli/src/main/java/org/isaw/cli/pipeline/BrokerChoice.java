package org.isaw.cli.pipeline;

import java.util.Map;
import org.isaw.cli.broker.Ports;
import org.isaw.cli.client.KafkaAccess;

/** The broker that the services meet on. */
public sealed interface BrokerChoice {
    KafkaAccess access();

    /** One to start in this process, with the operator's own settings. */
    record Embedded(int port, Map<String, String> settings) implements BrokerChoice {
        /** A broker in this process is slow only because the machine is busy. */
        private static final String BUSY_MACHINE_MILLIS = "120000";

        @Override
        public KafkaAccess access() {
            // Named outright, so that KAFKA_* variables meant for another broker do not apply.
            return new KafkaAccess(
                    Ports.LOOPBACK + ":" + port,
                    Map.of(
                            "security.protocol", "PLAINTEXT",
                            "default.api.timeout.ms", BUSY_MACHINE_MILLIS,
                            // A new broker turns the first requests away while it loads its coordinators.
                            "retry.backoff.ms", "10"));
        }
    }

    record External(KafkaAccess access) implements BrokerChoice {}
}
