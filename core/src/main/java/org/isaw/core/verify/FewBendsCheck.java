package org.isaw.core.verify;

import java.util.Optional;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.Histogram;

/** Compares the cells of few bends with a direct count, in the rows that are too coiled for the sweep. */
final class FewBendsCheck implements Check {
    private static final int MAX_BENDS = 5;
    private static final int MAX_LENGTH = 36;

    private final int sweptSlack;
    // Rows come by length, so one length is all that needs keeping.
    private CountTable counted = CountTable.EMPTY;

    FewBendsCheck(int sweptSlack) {
        this.sweptSlack = sweptSlack;
    }

    @Override
    public String name() {
        return "direct count: the cells of up to " + MAX_BENDS + " bends";
    }

    @Override
    public boolean countsWholeRows() {
        return false;
    }

    @Override
    public boolean reaches(Row row) {
        return row.hasBends() && row.chain().slack() > sweptSlack && row.chain().n() <= MAX_LENGTH;
    }

    @Override
    public Optional<WrongCell> firstWrongCell(Row row) {
        if (!counted.has(row.chain())) {
            counted = FewBendsCounter.count(row.chain().n(), MAX_BENDS);
        }
        Histogram few = new Histogram(row.counts().counts().stream()
                .filter(cell -> cell.b() <= MAX_BENDS)
                .toList());
        return new Row(row.chain(), few, true).compare(counted.row(row.chain()), "a direct count gives");
    }
}
