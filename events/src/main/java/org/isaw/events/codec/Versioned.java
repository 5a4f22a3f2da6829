package org.isaw.events.codec;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;

/** A stored format. Fields may be added within a version; a reader refuses any other version. */
@JsonPropertyOrder("version")
public interface Versioned {
    int VERSION = 1;

    @JsonProperty(value = "version", access = JsonProperty.Access.READ_ONLY)
    default int version() {
        return VERSION;
    }
}
