package org.isaw.events.requests;

import java.util.Optional;
import java.util.function.Function;
import org.isaw.events.settings.Settings;

/**
 * The {@code isaw.limits.*} settings, beyond which a request is refused.
 *
 * @param lengths how many values of n one request may span
 * @param coreHours the estimated cost of one request
 * @param queue how many runs may be queued or running
 */
public record RequestLimits(int requestBytes, int nesting, int labelLength, int lengths, double coreHours, int queue) {
    public static final RequestLimits DEFAULT = new RequestLimits(4096, 4, 200, 100, 200, 256);

    public static RequestLimits from(Function<String, Optional<String>> lookup) {
        Settings settings = new Settings("isaw.limits.", lookup);
        return new RequestLimits(
                settings.count("request-bytes", DEFAULT.requestBytes),
                settings.count("nesting", DEFAULT.nesting),
                settings.count("label-length", DEFAULT.labelLength),
                settings.count("lengths", DEFAULT.lengths),
                settings.amount("core-hours", DEFAULT.coreHours),
                settings.count("queue", DEFAULT.queue));
    }

    public RequestLimits withCoreHours(double hours) {
        return new RequestLimits(requestBytes, nesting, labelLength, lengths, hours, queue);
    }
}
