package org.isaw.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import org.isaw.core.plan.WorkPlan;
import org.isaw.core.planner.Planner;
import org.isaw.core.table.CountTable;

/**
 * Answers each line {@code ID UNIT} with the seconds that the unit took and a hash of its counts. It keeps to the library's
 * API, so it runs on the jar of any release.
 */
public final class UnitTimer {
    private UnitTimer() {}

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] words = line.split(" ", -1);
            WorkPlan plan = Planner.parse(words[0]);
            long started = System.nanoTime();
            CountTable counts = plan.count(Integer.parseInt(words[1]));
            double seconds = (System.nanoTime() - started) / 1e9;
            System.out.println(seconds + " " + counts.toString().hashCode());
        }
    }
}
