package org.isaw.analysis.access;

import org.jspecify.annotations.Nullable;

/** The headers of a request that bear on access: Host, Origin, Sec-Fetch-Site and Authorization. */
public record Caller(
        @Nullable String host,
        @Nullable String origin,
        @Nullable String fetchSite,
        @Nullable String authorization) {

    @Override
    public String toString() {
        return "Caller[host=" + host + ", origin=" + origin + "]";
    }
}
