package org.isaw.core.estimate;

/**
 * What some plans cost on cores like those of this machine.
 *
 * @param longestUnitSeconds about what the longest unit takes, which no number of cores shortens
 * @param startSeconds what a process loses until the JVM has compiled the hot code
 * @param sampled whether most of {@code coreSeconds} was measured, rather than taken from a model
 */
public record Cost(
        long units,
        double coreSeconds,
        double longestUnitSeconds,
        double startSeconds,
        long bytesPerThread,
        boolean sampled) {

    public double secondsOn(int cores) {
        return startSeconds + Math.max(coreSeconds / cores, longestUnitSeconds);
    }
}
