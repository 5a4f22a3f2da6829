package org.isaw.analysis.shipped;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.isaw.core.files.CountsReader;
import org.isaw.core.table.CountTable;
import org.jspecify.annotations.Nullable;

/** The files of {@code data/}, which the build copies beside this class. They are read on first use. */
public final class ShippedTables {
    /** A jar's folders cannot be listed portably, so every length that could ever be counted in full is tried. */
    private static final int LONGEST = 40;

    private @Nullable CountTable counts;

    public List<Integer> lengths() {
        return IntStream.rangeClosed(1, LONGEST)
                .filter(n -> ShippedTables.class.getResource(fileOf(n)) != null)
                .boxed()
                .toList();
    }

    public synchronized CountTable counts() {
        if (counts == null) {
            counts = lengths().stream().map(ShippedTables::read).reduce(CountTable.EMPTY, CountTable::plus);
        }
        return counts;
    }

    private static CountTable read(int n) {
        try (InputStream file = ShippedTables.class.getResourceAsStream(fileOf(n))) {
            return CountsReader.read(fileOf(n), file.readAllBytes()).table();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String fileOf(int n) {
        return "n" + n + ".csv";
    }
}
