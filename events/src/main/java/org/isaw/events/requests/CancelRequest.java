package org.isaw.events.requests;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Stops a run. Finished units are kept, and work that another run shares goes on. */
public record CancelRequest(@JsonProperty("cancel") String runId) implements Request {
    public CancelRequest {
        RunIds.require("cancel", runId);
    }

    @Override
    public String key() {
        return runId;
    }

    @Override
    public String eventType() {
        return "org.isaw.cancel";
    }

    @Override
    public String eventId() {
        return runId + "/cancel";
    }
}
