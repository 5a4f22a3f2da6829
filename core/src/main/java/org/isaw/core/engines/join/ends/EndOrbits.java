package org.isaw.core.engines.join.ends;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.isaw.core.engines.join.cut.LatticeFrame;
import org.isaw.core.engines.join.cut.WalkRules;
import org.isaw.core.problem.lattice.Site;

/**
 * One end-to-end vector from each orbit under all the symmetries of the lattice: the one that lies nearest to the axis,
 * so that few columns hold them all. On the cubic lattice these have x >= y >= z >= 0.
 */
final class EndOrbits {
    private record Kind(WalkRules rules, int n) {}

    private static final Map<Kind, List<EndGroup>> KNOWN = new ConcurrentHashMap<>();
    private static final Comparator<Site> BY_COORDINATES =
            Comparator.comparingInt(Site::x).thenComparingInt(Site::y).thenComparingInt(Site::z);

    private EndOrbits() {}

    /** Those that {@code n} steps may reach, grouped by their distance from the axis. */
    static List<EndGroup> groups(WalkRules rules, int n) {
        return KNOWN.computeIfAbsent(new Kind(rules, n), EndOrbits::find);
    }

    private static List<EndGroup> find(Kind kind) {
        LatticeFrame frame = kind.rules().frame();
        Set<Site> ends = Set.of(Site.ORIGIN);
        for (int step = 0; step < kind.n(); step++) {
            ends = ends.stream()
                    .flatMap(end -> frame.bonds().stream().map(end::plus))
                    .distinct()
                    .map(end -> firstOfOrbit(frame, end))
                    .collect(toSet());
        }
        return ends.stream()
                .filter(end -> kind.rules().mayRevisit() || !end.equals(Site.ORIGIN))
                .sorted(BY_COORDINATES)
                .collect(groupingBy(
                        end -> firstColumn(frame, end), () -> new TreeMap<>(BY_COORDINATES), Collectors.toList()))
                .values()
                .stream()
                .map(group -> new EndGroup(frame, group))
                .sorted(Comparator.comparingDouble(EndGroup::squaredSideways))
                .toList();
    }

    private static Site firstOfOrbit(LatticeFrame frame, Site end) {
        Site axis = frame.lattice().axis();
        return Collections.max(
                orbit(frame, end),
                Comparator.comparingInt((Site image) -> frame.cartesian(image).dot(axis))
                        .thenComparing(BY_COORDINATES));
    }

    private static Site firstColumn(LatticeFrame frame, Site end) {
        return Collections.max(
                EndGroup.images(frame, end).stream().map(EndGroup::columnOf).toList(), BY_COORDINATES);
    }

    static Set<Site> orbit(LatticeFrame frame, Site end) {
        return frame.pointGroup().stream().map(turn -> turn.apply(end)).collect(toSet());
    }
}
