package org.isaw.core.engines.join;

import java.util.List;
import org.isaw.core.engines.join.arms.ArmLister;
import org.isaw.core.engines.join.cut.Centre;
import org.isaw.core.engines.join.cut.ColumnPair;
import org.isaw.core.engines.join.cut.LatticeFrame;
import org.isaw.core.engines.join.cut.SiteIndex;
import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.engines.join.cut.Symmetry;
import org.isaw.core.engines.join.ends.EndGroup;
import org.isaw.core.engines.join.ends.PairCounts;
import org.isaw.core.engines.join.kernel.PairKernel;
import org.isaw.core.engines.join.pairs.ColumnJoin;
import org.isaw.core.engines.join.pairs.ColumnJoins;
import org.isaw.core.engines.join.pairs.ColumnTally;
import org.isaw.core.engines.join.pairs.TipPairs;

/** Counts the walks around one centre, and with them those around the rest of its orbit. */
final class CentreJoin {
    private CentreJoin() {}

    /** Half of the walks whose tips lie in the orbits of these columns: each has an image through the origin. */
    static PairCounts count(Split split, Centre centre, EndGroup group, List<ColumnPair> columns, PairKernel kernel) {
        PairCounts tally = new PairCounts(split, group.ends().size());
        ArmLister lister = new ArmLister(split, centre);
        long halfOrbit = centre.orbit() / 2;
        int offset = tally.cell(0, centre.contacts(), centre.bends());
        ColumnJoins.use(kernel, join -> {
            for (ColumnPair pair : columns) {
                ColumnTally into = new ColumnTally(tally, TipPairs.of(centre, pair), offset, halfOrbit * pair.orbit());
                ColumnTally oriented = listArms(lister, centre, pair, join, into);
                for (int block = 0, blocks = join.start(split, oriented.tips()); block < blocks; block++) {
                    join.joinBlock(block, oriented);
                }
            }
        });
        return tally;
    }

    /**
     * Gives a join its arms. The more numerous ones become its A arms, so that the set-up of a block serves more steps.
     *
     * @return the tally as that join sees it
     */
    static ColumnTally listArms(ArmLister lister, Centre centre, ColumnPair pair, ColumnJoin join, ColumnTally tally) {
        LatticeFrame frame = centre.rules().frame();
        List<Symmetry> identity = frame.symmetries().subList(0, 1);
        lister.list(SiteIndex.ORIGIN, frame.opposite(centre.direction(0)), pair.a(), pair.keeping(), join.aArms);
        lister.list(centre.end(), centre.direction(centre.length() - 1), pair.b(), identity, join.bArms);
        if (join.aArms.size() >= join.bArms.size()) {
            return tally;
        }
        join.tradeArms();
        return tally.traded();
    }
}
