package org.isaw.analysis.state;

import java.util.concurrent.CompletableFuture;
import org.isaw.events.requests.Request;

/** The way to the topics. A future fails, within seconds, if the broker cannot be reached. */
public interface Pipeline {
    /** Completes once the broker has the request. The call itself may block. */
    CompletableFuture<Void> send(Request request);

    /** Completes once the {@link ServiceState} holds all that was on the topics when this was called. */
    CompletableFuture<Void> catchUp();

    /** Whether the state has caught up at least once. */
    boolean isLoaded();

    /** Whether the broker answered when it was last asked. */
    boolean isConnected();
}
