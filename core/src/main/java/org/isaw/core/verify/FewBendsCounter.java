package org.isaw.core.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isaw.core.table.Chain;
import org.isaw.core.table.Count;
import org.isaw.core.table.CountTable;
import org.isaw.core.table.Histogram;

/** Visits the walks with few bends that end on the axis. They are few enough for that at any distance. */
final class FewBendsCounter {
    private static final int[] DX = {1, -1, 0, 0, 0, 0};
    private static final int[] DY = {0, 0, 1, -1, 0, 0};
    private static final int[] DZ = {0, 0, 0, 0, 1, -1};

    private final int maxBends;
    private final int[] offsets;
    private final byte[] visited;
    private final long[][][] walks;

    private FewBendsCounter(int n, int maxBends) {
        this.maxBends = maxBends;
        int side = 2 * n + 3;
        this.offsets = new int[] {side * side, -side * side, side, -side, 1, -1};
        this.visited = new byte[side * side * side];
        this.walks = new long[n + 1][2 * n + 4][maxBends + 1];
    }

    static CountTable count(int n, int maxBends) {
        FewBendsCounter counter = new FewBendsCounter(n, maxBends);
        counter.extend(counter.visited.length / 2, 0, 0, 0, n, -1, 0, 0, 1);
        SortedMap<Chain, Histogram> rows = new TreeMap<>();
        for (Chain chain : Chain.allOf(n)) {
            List<Count> counts = new ArrayList<>();
            long[][] row = counter.walks[chain.r()];
            for (int m = 0; m < row.length; m++) {
                for (int b = 0; b <= maxBends; b++) {
                    if (row[m][b] != 0) {
                        counts.add(new Count(m, b, BigInteger.valueOf(row[m][b])));
                    }
                }
            }
            rows.put(chain, new Histogram(counts));
        }
        return new CountTable(rows);
    }

    /** A walk stands for {@code images}: it leaves the axis only towards +y (4), and that plane only towards +z (8). */
    private void extend(int site, int x, int y, int z, int left, int lastStep, int m, int b, int images) {
        if (left == 0) {
            if (x > 0) {
                walks[x][m][b] += images;
            }
            return;
        }
        visited[site] = 1;
        int steps = images == 1 ? 3 : images == 4 ? 5 : 6;
        for (int step = 0; step < steps; step++) {
            int nextY = y + DY[step];
            int nextZ = z + DZ[step];
            int bends = b + (lastStep >= 0 && step != lastStep ? 1 : 0);
            int next = site + offsets[step];
            if (bends + turnsHome(nextY, DY[step]) + turnsHome(nextZ, DZ[step]) <= maxBends
                    && Math.abs(nextY) + Math.abs(nextZ) + Math.max(0, 1 - x - DX[step]) < left
                    && visited[next] == 0) {
                int nextImages = Math.max(images, nextZ != 0 ? 8 : nextY != 0 ? 4 : 1);
                extend(next, x + DX[step], nextY, nextZ, left - 1, step, m + neighbours(next) - 1, bends, nextImages);
            }
        }
        visited[site] = 0;
    }

    /** One turn is needed to bring a coordinate back to 0, unless the walk is already heading there. */
    private static int turnsHome(int coordinate, int heading) {
        return coordinate == 0 || coordinate * heading < 0 ? 0 : 1;
    }

    private int neighbours(int site) {
        int count = 0;
        for (int offset : offsets) {
            count += visited[site + offset];
        }
        return count;
    }
}
