package org.isaw.core.analysis.early;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isaw.core.problem.Arithmetic;
import org.isaw.core.table.Cells;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;

/** Walks by chain and contacts, rounded to doubles: all that an estimate needs of one unit, or of a sum of units. */
final class ContactSums {
    private static final double[] NONE = {};

    private final SortedMap<Chain, double[]> rows = new TreeMap<>();

    static ContactSums of(CountTable share) {
        ContactSums tally = new ContactSums();
        share.rows().forEach((chain, walks) -> {
            Cells cells = Cells.of(walks);
            double[] byContacts = new double[cells.m(cells.size() - 1) + 1];
            for (int cell = 0; cell < cells.size(); cell++) {
                byContacts[cells.m(cell)] += cells.rounded(cell);
            }
            tally.rows.put(chain, byContacts);
        });
        return tally;
    }

    Set<Chain> chains() {
        return rows.keySet();
    }

    void add(ContactSums other) {
        other.rows.forEach((chain, added) -> {
            double[] own = rows.getOrDefault(chain, NONE);
            double[] sum = Arrays.copyOf(own, Math.max(own.length, added.length));
            for (int m = 0; m < added.length; m++) {
                sum[m] += added[m];
            }
            rows.put(chain, sum);
        });
    }

    /** Z and its derivative by beta, given the weight of a contact. */
    Sums sums(Chain chain, double contactWeight) {
        double z = 0;
        double slope = 0;
        double weight = 1;
        double[] walks = rows.getOrDefault(chain, NONE);
        for (int m = 0; m < walks.length; m++) {
            z += walks[m] * weight;
            slope -= m * walks[m] * weight;
            weight *= contactWeight;
        }
        return new Sums(z, slope);
    }

    record Sums(double z, double slope) {
        static final Sums ZERO = new Sums(0, 0);
        /** A product carries its derivative along, by the product rule. */
        static final Arithmetic<Sums> ARITHMETIC = new Arithmetic<>(
                (a, b) -> a.plus(b, 1),
                (a, b) -> new Sums(a.z * b.z, a.slope * b.z + a.z * b.slope),
                (a, factor) -> new Sums(a.z * factor, a.slope * factor));

        Sums plus(Sums other, double times) {
            return new Sums(z + times * other.z, slope + times * other.slope);
        }
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(rows.size());
        for (Map.Entry<Chain, double[]> row : rows.entrySet()) {
            out.writeInt(row.getKey().n());
            out.writeInt(row.getKey().r());
            out.writeShort(row.getValue().length);
            ByteBuffer walks = ByteBuffer.allocate(row.getValue().length * Double.BYTES);
            walks.asDoubleBuffer().put(row.getValue());
            out.write(walks.array());
        }
    }

    static ContactSums read(DataInput in) throws IOException {
        ContactSums tally = new ContactSums();
        for (int left = in.readInt(); left > 0; left--) {
            Chain chain = new Chain(in.readInt(), in.readInt());
            double[] walks = new double[in.readUnsignedShort()];
            byte[] bytes = new byte[walks.length * Double.BYTES];
            in.readFully(bytes);
            ByteBuffer.wrap(bytes).asDoubleBuffer().get(walks);
            tally.rows.put(chain, walks);
        }
        return tally;
    }
}
