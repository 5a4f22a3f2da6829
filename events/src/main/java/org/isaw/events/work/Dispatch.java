package org.isaw.events.work;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.isaw.events.codec.Event;

/** A record on {@code isaw.units}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Unit.class, name = "unit"),
    @JsonSubTypes.Type(value = Withdrawal.class, name = "withdrawal")
})
public sealed interface Dispatch extends Event permits Unit, Withdrawal {}
