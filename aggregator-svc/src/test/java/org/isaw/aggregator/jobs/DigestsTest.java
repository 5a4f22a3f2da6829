package org.isaw.aggregator.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isaw.core.plan.RowKey;
import org.isaw.core.plan.Share;
import org.isaw.core.table.Count;
import org.isaw.core.table.Histogram;
import org.junit.jupiter.api.Test;

class DigestsTest {
    private final Random random = new Random(3);

    /** The definition that stored runs rely on. */
    private static long plainly(Share share) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (RowKey key : share.rows().keySet()) {
            for (Count cell : share.row(key).counts()) {
                for (int part : key.parts()) {
                    out.writeInt(part);
                }
                byte[] number = cell.walks().toByteArray();
                out.writeInt(cell.m());
                out.writeInt(cell.b());
                out.writeInt(number.length);
                out.write(number);
            }
        }
        return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(bytes.toByteArray()))
                        .getLong()
                | 1;
    }

    @Test
    void aDigestKeepsToItsDefinitionForKeysAndNumbersOfEverySize() throws Exception {
        for (int bits = 1; bits <= 140; bits++) {
            SortedMap<RowKey, Histogram> rows = new TreeMap<>();
            for (int parts = 1; parts <= 4; parts++) {
                rows.put(RowKey.of(random.ints(parts, -9, 30).toArray()), cellsOf(bits));
            }
            Share share = new Share(rows);

            assertThat(Digests.of(share)).as("%d bits", bits).isEqualTo(plainly(share));
        }
    }

    private Histogram cellsOf(int bits) {
        return new Histogram(Stream.generate(() -> new Count(
                        random.nextInt(900), random.nextInt(900), new BigInteger(bits, random).max(BigInteger.ONE)))
                .limit(6)
                .toList());
    }
}
