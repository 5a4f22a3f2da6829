package org.isaw.cli.broker;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import org.isaw.core.table.BadInputException;

/** Tries a port before anything slow is started on it. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";
    private static final int HIGHEST = 65535;

    private Ports() {}

    public static int free() {
        return check("a port", LOOPBACK, 0);
    }

    /** Gives {@code port} if it can be listened on, and a free port for 0. */
    public static int check(String option, String host, int port) {
        if (port < 0 || port > HIGHEST) {
            throw new BadInputException(option + " must be between 0 and " + HIGHEST + ", but is " + port);
        }
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(host, port));
            return probe.getLocalPort();
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot listen on " + host + ", port " + port + " (" + option + "): " + e.getMessage());
        }
    }
}
