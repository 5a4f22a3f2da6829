package org.isaw.analysis.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Who may read, and who may start and cancel runs. */
public final class AccessPolicy {
    private static final String BEARER = "Bearer ";

    /** What starting and cancelling take. */
    public enum Mode {
        OPEN,
        TOKEN,
        READ_ONLY
    }

    /** An HTTP status and the reason. */
    public record Denial(int status, String reason) {}

    private final boolean loopback;
    private final byte[] token;
    private final Mode mode;
    private final Set<String> allowedHosts;

    public AccessPolicy(String listenHost, String token, boolean tokenRequired, Collection<String> allowedHosts) {
        this.loopback = resolvesToLoopback(listenHost);
        this.token = token.strip().getBytes(UTF_8);
        this.mode = this.token.length > 0 ? Mode.TOKEN : loopback || !tokenRequired ? Mode.OPEN : Mode.READ_ONLY;
        this.allowedHosts = allowedHosts.stream().map(AccessPolicy::hostName).collect(Collectors.toUnmodifiableSet());
    }

    public Mode mode() {
        return mode;
    }

    /** On loopback even reading needs a known host name, since a foreign one there means DNS rebinding. */
    public Optional<Denial> checkRead(Caller caller) {
        return loopback && !isKnownHost(caller.host()) ? unknownHost() : Optional.empty();
    }

    public Optional<Denial> checkChange(Caller caller) {
        if (isCrossSite(caller)) {
            return deny(403, "a page from another site cannot start or cancel a run");
        }
        return switch (mode) {
            case READ_ONLY ->
                deny(
                        403,
                        "this service listens beyond loopback and has no token, so it is read-only:"
                                + " set isaw.http.token, or isaw.http.token-required=false");
            case TOKEN ->
                hasToken(caller)
                        ? checkRead(caller)
                        : deny(401, "starting and cancelling need the header 'Authorization: Bearer <token>'");
            // A rebound page looks same-origin, and with no token only its host name gives it away.
            case OPEN -> caller.origin() != null && !isKnownHost(caller.host()) ? unknownHost() : checkRead(caller);
        };
    }

    private boolean hasToken(Caller caller) {
        String header = caller.authorization();
        return header != null
                && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                && MessageDigest.isEqual(
                        header.substring(BEARER.length()).strip().getBytes(UTF_8), token);
    }

    /** Browsers set both headers and pages can forge neither. Other clients send none. */
    private static boolean isCrossSite(Caller caller) {
        if (caller.fetchSite() != null) {
            return !caller.fetchSite().equals("same-origin")
                    && !caller.fetchSite().equals("none");
        }
        String origin = caller.origin();
        return origin != null
                && !origin.equalsIgnoreCase("http://" + caller.host())
                && !origin.equalsIgnoreCase("https://" + caller.host());
    }

    /** An address cannot be rebound; a name can, unless it is localhost or the operator vouches for it. */
    private boolean isKnownHost(@Nullable String host) {
        if (host == null) {
            return true;
        }
        String name = hostName(host);
        return name.equals("localhost") || allowedHosts.contains(name) || isAddress(name);
    }

    private static String hostName(String host) {
        return host.strip().replaceFirst(":\\d*$", "").toLowerCase(Locale.ROOT);
    }

    private static boolean isAddress(String name) {
        try {
            InetAddress _ = InetAddress.ofLiteral(name);
            return true;
        } catch (IllegalArgumentException notAnAddress) {
            return false;
        }
    }

    private static boolean resolvesToLoopback(String host) {
        try {
            return InetAddress.getAllByName(host)[0].isLoopbackAddress();
        } catch (UnknownHostException unknown) {
            return false;
        }
    }

    private static Optional<Denial> unknownHost() {
        return deny(403, "this service does not answer to that host name: add it to isaw.http.allowed-hosts");
    }

    private static Optional<Denial> deny(int status, String reason) {
        return Optional.of(new Denial(status, reason));
    }
}
