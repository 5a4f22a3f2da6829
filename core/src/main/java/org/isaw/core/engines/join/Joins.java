package org.isaw.core.engines.join;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.engines.join.cut.WalkRules;
import org.isaw.core.engines.join.ends.Anywhere;
import org.isaw.core.engines.join.ends.AxisTargets;
import org.isaw.core.engines.join.ends.EveryPoint;
import org.isaw.core.engines.join.ends.Targets;
import org.isaw.core.problem.Problem;
import org.isaw.core.table.BadInputException;

/** Makes the join of a problem, or of an id. */
public final class Joins {
    private static final Pattern ID = Pattern.compile("(?:" + JoinPlan.METHOD + "|" + LatticeJoin.METHOD
            + "-(?<problem>[a-z.-]{1,60}))-n(?<n>\\d{1,2})(?:-r(?<lowest>\\d{1,2})\\.\\.(?<highest>\\d{1,2}))?"
            + "-a(?<arm>\\d{1,2})-s(?<slices>[1-9]\\d?)");

    private Joins() {}

    /** The greatest length that the join takes on. */
    public static int longest(Problem problem) {
        return Tuning.longest(problem);
    }

    /** One length, with every distance if the ends lie on the axis. */
    public static JoinWork of(Problem problem, int n) {
        return onAxis(problem, n, 1, n);
    }

    /** The distances of one length that lie in a range. A narrower range costs less. */
    public static JoinWork onAxis(Problem problem, int n, int lowestR, int highestR) {
        return named(usual(problem, n, lowestR, highestR));
    }

    /**
     * The same table from arms one step shorter or, failing that, longer. Its centres have another length, so it has no unit
     * in common with {@link #onAxis}. A walk of one or two steps has only one cut.
     */
    public static Optional<JoinWork> recut(Problem problem, int n, int lowestR, int highestR) {
        LatticeJoin usual = usual(problem, n, lowestR, highestR);
        return cutAt(usual, usual.split().arm() - 1)
                .or(() -> cutAt(usual, usual.split().arm() + 1));
    }

    private static Optional<JoinWork> cutAt(LatticeJoin usual, int arm) {
        Problem problem = usual.problem();
        try {
            return Optional.of(Tuning.split(problem, usual.split().n(), arm))
                    .filter(split -> Tuning.isPracticable(problem, split))
                    .map(split -> named(new LatticeJoin(
                            problem, split, usual.targets(), Tuning.slices(problem, split), Optional.empty())));
        } catch (IllegalArgumentException noSuchCut) {
            return Optional.empty();
        }
    }

    /** The work with this id, or nothing if the id is not that of a join of this version. */
    public static Optional<JoinWork> parse(String id) {
        Matcher parts = ID.matcher(id);
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            Problem problem = parts.group("problem") == null ? Problem.PAPER : Problem.parse(parts.group("problem"));
            int n = number(parts, "n", 0);
            LatticeJoin usual = usual(problem, n, number(parts, "lowest", 1), number(parts, "highest", n));
            Split split = Tuning.split(problem, n, number(parts, "arm", 0));
            JoinWork work = named(
                    new LatticeJoin(problem, split, usual.targets(), number(parts, "slices", 0), Optional.empty()));
            return Tuning.isPracticable(problem, split) && work.id().equals(id) ? Optional.of(work) : Optional.empty();
        } catch (IllegalArgumentException impossibleNumbers) {
            return Optional.empty();
        }
    }

    private static int number(Matcher parts, String name, int ifAbsent) {
        return parts.group(name) == null ? ifAbsent : Integer.parseInt(parts.group(name));
    }

    private static JoinWork named(LatticeJoin join) {
        return join.problem().isPaper() ? new JoinPlan(join) : join;
    }

    static LatticeJoin usual(Problem problem, int n, int lowestR, int highestR) {
        if (n < 1 || n > longest(problem)) {
            throw new BadInputException("the join counts n = 1 to " + longest(problem) + ", not n = " + n);
        }
        Split split = Tuning.split(problem, n);
        Targets targets = targets(problem, n, lowestR, highestR);
        return new LatticeJoin(problem, split, targets, Tuning.slices(problem, split), Optional.empty());
    }

    static Targets targets(Problem problem, int n, int lowestR, int highestR) {
        return switch (problem.ends()) {
            case AXIS -> AxisTargets.within(problem.lattice(), n, lowestR, highestR);
            case FREE -> new EveryPoint(WalkRules.of(problem), n);
            case ANY -> new Anywhere(WalkRules.of(problem), n);
        };
    }
}
