package org.isaw.events.work;

import org.isaw.core.plan.Share;
import org.isaw.core.plan.Shares;
import org.isaw.core.table.Cells;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.Histogram;

/** One unit's share of a table of the paper's problem. */
public record Partial(UnitId id, long ticket, String worker, double seconds, CountTable rows) implements Counted {
    public Partial {
        Counted.requireTime(seconds);
    }

    @Override
    public Share share() {
        return Shares.of(rows);
    }

    /** The number of walks, rounded, for metrics. */
    public double walks() {
        double walks = 0;
        for (Histogram row : rows.rows().values()) {
            Cells cells = Cells.of(row);
            for (int cell = 0; cell < cells.size(); cell++) {
                walks += cells.rounded(cell);
            }
        }
        return walks;
    }

    @Override
    public String eventType() {
        return "org.isaw.partial";
    }

    @Override
    public String eventId() {
        return id + "/partial";
    }
}
