package org.isaw.core.engines.join.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A column for the tip of arm A and one for that of arm B. It stands for its orbit under the centre's own symmetries.
 *
 * @param remoteness the squared distances of the columns from the two ends of the centre; the arms grow few with it
 * @param orbit how many pairs of columns it stands for
 * @param keeping the symmetries that keep the centre, both columns and the direction of the walk
 * @param reversible whether others keep the centre and both columns, but reverse the walk
 */
public record ColumnPair(
        int a, int b, ColumnGap gap, double remoteness, int orbit, List<Symmetry> keeping, boolean reversible) {
    /** One pair from each orbit of those that arms can reach and that lie one of the gaps apart, the nearest first. */
    public static List<ColumnPair> around(Centre centre, int arm, List<ColumnGap> gaps) {
        LatticeFrame frame = centre.rules().frame();
        List<Symmetry> stabiliser = centre.stabiliser();
        int end = SiteIndex.column(centre.end());
        List<ColumnPair> pairs = new ArrayList<>();
        for (int y = -arm; y <= arm; y++) {
            for (int z = -arm; z <= arm; z++) {
                for (ColumnGap gap : frame.sideways(y, z) <= arm ? gaps : List.<ColumnGap>of()) {
                    int bY = y + gap.dy() - SiteIndex.y(end);
                    int bZ = z + gap.dz() - SiteIndex.z(end);
                    if (Math.max(Math.abs(bY), Math.abs(bZ)) <= arm && frame.sideways(bY, bZ) <= arm) {
                        double remoteness = frame.squaredSideways(y, z) + frame.squaredSideways(bY, bZ);
                        addIfFirstOfOrbit(SiteIndex.site(0, y, z), gap, remoteness, end, stabiliser, pairs);
                    }
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(ColumnPair::remoteness));
        return pairs;
    }

    private static void addIfFirstOfOrbit(
            int a, ColumnGap gap, double remoteness, int end, List<Symmetry> stabiliser, List<ColumnPair> pairs) {
        int b = a + SiteIndex.site(0, gap.dy(), gap.dz()) - SiteIndex.ORIGIN;
        List<Symmetry> keeping = new ArrayList<>();
        int fixing = 0;
        for (Symmetry symmetry : stabiliser) {
            // Reversal turns the walk about the middle of the centre, and each arm into the other.
            int imageA = symmetry.reverses() ? end + SiteIndex.ORIGIN - symmetry.column(b) : symmetry.column(a);
            int imageB = symmetry.reverses() ? end + SiteIndex.ORIGIN - symmetry.column(a) : symmetry.column(b);
            if (imageA < a || (imageA == a && imageB < b)) {
                return;
            }
            if (imageA == a && imageB == b) {
                fixing++;
                if (!symmetry.reverses()) {
                    keeping.add(symmetry);
                }
            }
        }
        pairs.add(new ColumnPair(
                a, b, gap, remoteness, stabiliser.size() / fixing, List.copyOf(keeping), fixing > keeping.size()));
    }
}
