package org.isaw.aggregator.streams;

import java.util.Optional;
import org.isaw.aggregator.ledger.Workload;
import org.isaw.aggregator.step.Output;

/** Hears what the ledger does, on the stream thread, before the transaction is committed. */
public interface LedgerListener {
    void happened(Output output);

    /** What the ledger has in hand now; nothing when this process stops holding it. */
    void holds(Optional<Workload> workload);

    /** The ledger could not handle an input, and has been put back as it was. */
    void stumbled(RuntimeException fault);
}
