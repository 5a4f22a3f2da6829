package org.isaw.core.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;

/** One test that a row of a right table passes. */
interface Check {
    /** What is compared with what, for the report. */
    String name();

    /** Whether a second method counted all the walks of the row, as opposed to a few, or testing an identity. */
    boolean countsWholeRows();

    boolean reaches(Row row);

    Optional<WrongCell> firstWrongCell(Row row);

    /** Runs the checks row by row, and stops at the first row that fails one. */
    static CheckReport runAll(List<Check> checks, CountTable table, boolean hasBends) {
        int[] rowsPassed = new int[checks.size()];
        List<Chain> unreached = new ArrayList<>();
        for (Chain chain : table.chains()) {
            Row row = new Row(chain, table.row(chain), hasBends);
            List<WrongCell> wrong = new ArrayList<>();
            boolean counted = false;
            for (int i = 0; i < checks.size(); i++) {
                Check check = checks.get(i);
                if (check.reaches(row)) {
                    check.firstWrongCell(row).ifPresent(wrong::add);
                    counted |= check.countsWholeRows();
                    rowsPassed[i]++;
                }
            }
            if (!wrong.isEmpty()) {
                return CheckReport.failed(wrong.stream().min(WrongCell.ORDER).orElseThrow());
            }
            if (!counted) {
                unreached.add(chain);
            }
        }
        List<String> passed = new ArrayList<>();
        for (int i = 0; i < checks.size(); i++) {
            if (rowsPassed[i] > 0) {
                passed.add(checks.get(i).name() + " (" + rowsPassed[i] + (rowsPassed[i] == 1 ? " row)" : " rows)"));
            }
        }
        return new CheckReport(passed, unreached, Optional.empty());
    }
}
