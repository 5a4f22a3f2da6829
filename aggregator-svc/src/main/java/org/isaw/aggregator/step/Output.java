package org.isaw.aggregator.step;

import org.isaw.events.codec.Event;
import org.isaw.events.topics.Topic;
import org.isaw.events.work.UnitId;
import org.jspecify.annotations.Nullable;

/** Something that a step asks of the outside world, or tells it. */
public sealed interface Output {
    /** A record to send; to any partition if none is named. */
    record Publish(Topic topic, Event event, @Nullable Integer partition) implements Output {}

    /** A key to remove from a compacted topic. */
    record Remove(Topic topic, String key) implements Output {}

    /** For logs and metrics: a unit was added to its table. */
    record Merged(UnitId unit, String run, double walks) implements Output {}

    /** For logs and metrics: a partial came again, with the same counts. */
    record Repeated(UnitId unit) implements Output {}

    /** For logs and metrics: a unit will be sent again. */
    record Retried(UnitId unit, String run, String reason) implements Output {}
}
