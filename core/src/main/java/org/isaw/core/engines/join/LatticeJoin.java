package org.isaw.core.engines.join;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isaw.core.engines.join.cut.Centre;
import org.isaw.core.engines.join.cut.ColumnPair;
import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.engines.join.ends.AxisTargets;
import org.isaw.core.engines.join.ends.EndGroup;
import org.isaw.core.engines.join.ends.Targets;
import org.isaw.core.engines.join.kernel.PairKernel;
import org.isaw.core.engines.join.kernel.PairKernels;
import org.isaw.core.plan.Engine;
import org.isaw.core.plan.RowKey;
import org.isaw.core.plan.Share;
import org.isaw.core.plan.ThreadTime;
import org.isaw.core.problem.Problem;
import org.isaw.core.table.BadInputException;

/**
 * The join, for any lattice, model and ends. A unit is one centre and one group of ends, with one slice of the columns in
 * which the arms can end.
 */
record LatticeJoin(Problem problem, Split split, Targets targets, int slices, Optional<PairKernel> chosenKernel)
        implements JoinWork {
    /** Raise the version with any change to the order of centres, groups or columns: it changes what a unit counts. */
    static final String METHOD = "join-v2";

    @Override
    public String id() {
        return METHOD + "-" + problem.id() + cut();
    }

    /** All that decides the units, besides the method and the problem. */
    String cut() {
        String range = targets instanceof AxisTargets axis ? "-r" + axis.lowest() + ".." + axis.highest() : "";
        return "-n" + split.n() + range + "-a" + split.arm() + "-s" + slices;
    }

    @Override
    public Engine engine() {
        return Engine.JOIN;
    }

    @Override
    public int units() {
        return Math.multiplyExact(split.centres().size(), slices * targets.groupCount());
    }

    @Override
    public Share share(int unit) {
        if (unit < 0 || unit >= units()) {
            throw new BadInputException("the join has no unit " + unit + " among its " + units());
        }
        // Slice by slice and group by group, since the later ones are the smaller.
        int centres = split.centres().size();
        Centre centre = split.centres().get(unit % centres);
        EndGroup group = targets.groups().get(unit / centres / slices);
        List<ColumnPair> columns = ColumnPair.around(centre, split.arm(), group.gaps());
        List<ColumnPair> slice = IntStream.iterate(unit / centres % slices, i -> i < columns.size(), i -> i + slices)
                .mapToObj(columns::get)
                .toList();
        return targets.share(group, CentreJoin.count(split, centre, group, slice, kernel()));
    }

    @Override
    public Share finish(Share sum) {
        return targets.finish(sum);
    }

    @Override
    public List<RowKey> answers() {
        return targets.answers();
    }

    @Override
    public boolean admits(RowKey row) {
        return targets.admits(row);
    }

    @Override
    public double coreSeconds() {
        return JoinCost.coreSeconds(problem, split, targets);
    }

    @Override
    public long bytesPerThread() {
        return Tuning.bytesPerThread(problem, split);
    }

    @Override
    public LatticeJoin withKernel(PairKernel other) {
        return new LatticeJoin(problem, split, targets, slices, Optional.of(other));
    }

    private PairKernel kernel() {
        return chosenKernel.orElseGet(() -> repaysVectors() ? PairKernels.best() : PairKernels.scalar());
    }

    @Override
    public double sampleCoreSeconds(int sample) {
        return new TimeSample(split, kernel(), ThreadTime::nanos).coreSeconds(targets.groups(), sample);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LatticeJoin join && id().equals(join.id());
    }

    @Override
    public int hashCode() {
        return id().hashCode();
    }

    @Override
    public String toString() {
        return id();
    }
}
