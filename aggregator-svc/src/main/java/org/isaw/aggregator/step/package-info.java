/** What one step of the ledger reads, and what it gives back: records to send and changes to store. */
@NullMarked
package org.isaw.aggregator.step;

import org.jspecify.annotations.NullMarked;
