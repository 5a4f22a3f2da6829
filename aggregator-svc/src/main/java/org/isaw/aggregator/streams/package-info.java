/** Runs the ledger as a Kafka Streams application, which commits its records and its store in one transaction. */
@NullMarked
package org.isaw.aggregator.streams;

import org.jspecify.annotations.NullMarked;
