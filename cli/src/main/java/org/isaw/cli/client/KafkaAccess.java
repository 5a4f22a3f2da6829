package org.isaw.cli.client;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.isaw.core.table.BadInputException;

/** A broker's address, and the client settings (TLS, SASL) that reach it. */
public final class KafkaAccess {
    private static final String PATIENCE_MS = "10000";
    private static final Pattern HOST_AND_PORT = Pattern.compile("(?:[\\w.-]+|\\[[\\p{XDigit}:.]+]):(\\d{1,5})");
    private static final String ENVIRONMENT_PREFIX = "KAFKA_";

    private final String address;
    private final Map<String, String> settings;

    public KafkaAccess(String address, Map<String, String> settings) {
        this.address = address.strip();
        for (String server : this.address.split("\\s*,\\s*", -1)) {
            Matcher parts = HOST_AND_PORT.matcher(server);
            int port = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
            if (port < 1 || port > 65535) {
                throw new BadInputException("--kafka must be HOST:PORT, but is '" + address + "'");
            }
        }
        Map<String, String> all = new HashMap<>(settings);
        all.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, this.address);
        this.settings = Map.copyOf(all);
    }

    /** The connection settings that a service would take from the same variables, such as KAFKA_SASL_MECHANISM. */
    public static Map<String, String> settingsIn(Map<String, String> environment) {
        Map<String, String> settings = new HashMap<>();
        environment.forEach((name, value) -> {
            if (name.matches(ENVIRONMENT_PREFIX + "((SECURITY|SSL|SASL)_.*|(DEFAULT_API|REQUEST)_TIMEOUT_MS)")) {
                String key = name.substring(ENVIRONMENT_PREFIX.length());
                settings.put(key.toLowerCase(Locale.ROOT).replace('_', '.'), value);
            }
        });
        return settings;
    }

    public String address() {
        return address;
    }

    public Map<String, String> settings() {
        return settings;
    }

    /** A copy of the settings, to which a client adds its own. */
    public Map<String, Object> clientConfig() {
        return new HashMap<>(settings);
    }

    /** The broker's topics. This is also the quick test of the connection, and its errors say what to check. */
    public Set<String> topics() throws IOException, InterruptedException {
        Map<String, Object> impatient = clientConfig();
        if (!impatient.containsKey(CommonClientConfigs.DEFAULT_API_TIMEOUT_MS_CONFIG)) {
            impatient.put(CommonClientConfigs.DEFAULT_API_TIMEOUT_MS_CONFIG, PATIENCE_MS);
            impatient.put(CommonClientConfigs.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MS);
        }
        Admin admin = admin(impatient);
        try {
            return admin.listTopics().names().get();
        } catch (ExecutionException e) {
            throw new IOException(explain(e.getCause() == null ? e : e.getCause()), e);
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    public Admin admin() {
        return admin(clientConfig());
    }

    private Admin admin(Map<String, Object> config) {
        try {
            return Admin.create(config);
        } catch (KafkaException e) {
            throw new BadInputException("cannot connect to " + address + " with these settings: " + safeCause(e));
        }
    }

    private String explain(Throwable failure) {
        return switch (failure) {
            case TimeoutException _ ->
                "cannot reach a Kafka broker at " + address
                        + ": check that it runs, and that the TLS and SASL settings match its listener";
            case AuthenticationException _ ->
                "authentication with the broker at " + address + " failed: " + safeCause(failure);
            default -> "the broker at " + address + " answered: " + safeCause(failure);
        };
    }

    /** Kafka's JAAS parser quotes the word it stumbles on, and that may be the password. */
    private static String safeCause(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        for (StackTraceElement frame : root.getStackTrace()) {
            if (frame.getClassName().endsWith(".JaasConfig")) {
                return "sasl.jaas.config is malformed";
            }
        }
        return root instanceof IOException ? root.toString() : String.valueOf(root.getMessage());
    }
}
