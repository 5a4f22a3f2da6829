/** The ledger: a plain function from its state and one input to a new state and the records to send. */
@NullMarked
package org.isaw.aggregator.ledger;

import org.jspecify.annotations.NullMarked;
