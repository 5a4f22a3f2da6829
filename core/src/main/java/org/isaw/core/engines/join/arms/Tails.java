package org.isaw.core.engines.join.arms;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.isaw.core.engines.join.cut.ArmClass;
import org.isaw.core.engines.join.cut.SiteIndex;
import org.isaw.core.engines.join.cut.WalkRules;

/** Every way to end an arm, filed by how far it moves in y and z. */
final class Tails {
    /** A tail is described by these three numbers, and then where its sites lie from the end of the head. */
    static final int SITES = 3;

    /** What the tail adds to the arm's class by itself. */
    static final int CLASS = 0;

    /** A bit for each direction of arrival after which its first step is a bend. */
    static final int BENDS_AFTER = 1;

    /** Its sites from the tip back: 0 for the tip, and {@code directions * shape + 1 + d} for one more, which leads on by d. */
    static final int SHAPE = 2;

    private record Kind(WalkRules rules, int length) {}

    private static final Map<Kind, Tails> KNOWN = new ConcurrentHashMap<>();

    private final WalkRules rules;
    private final int length;
    private final int[][] byMove;

    private Tails(Kind kind) {
        rules = kind.rules();
        length = kind.length();
        Ints[] found = new Ints[(2 * length + 1) * (2 * length + 1)];
        Arrays.setAll(found, _ -> new Ints());
        int[] sites = new int[length + 1];
        sites[0] = SiteIndex.ORIGIN;
        extend(sites, new int[length], 0, found);
        byMove = Arrays.stream(found)
                .map(tails -> Arrays.copyOf(tails.array(), tails.size()))
                .toArray(int[][]::new);
    }

    static Tails of(WalkRules rules, int length) {
        return KNOWN.computeIfAbsent(new Kind(rules, length), Tails::new);
    }

    /** No shape is as large as this. */
    int shapes() {
        int shapes = 0;
        for (int site = 0; site < length; site++) {
            shapes = 1 + rules.frame().directions() * shapes;
        }
        return shapes;
    }

    /** The numbers that describe a tail. The lister looks at five sites at once, so the head's end pads them. */
    int stride() {
        return SITES + 5 * Math.max(1, Math.ceilDiv(length, 5));
    }

    /** The tails that lead from a site into a column, {@link #stride()} numbers each. */
    int[] between(int site, int column) {
        return byMove[move(site, column)];
    }

    private int move(int from, int to) {
        int dy = SiteIndex.y(to) - SiteIndex.y(from);
        int dz = SiteIndex.z(to) - SiteIndex.z(from);
        return (dy + length) * (2 * length + 1) + dz + length;
    }

    private void extend(int[] sites, int[] directions, int taken, Ints[] found) {
        if (taken == length) {
            describe(sites, directions, found[move(SiteIndex.ORIGIN, sites[length])]);
            return;
        }
        for (int direction = 0; direction < rules.frame().directions(); direction++) {
            sites[taken + 1] = sites[taken] + rules.frame().step(direction);
            if (rules.allows(sites, taken + 1)) {
                directions[taken] = direction;
                extend(sites, directions, taken + 1, found);
            }
        }
    }

    private void describe(int[] sites, int[] directions, Ints into) {
        // The lister finds the contacts with the head, and with them the first site's bond.
        int contacts = -length * rules.falseContactsOfAStep();
        int bends = 0;
        int shape = 0;
        for (int site = length; site > 1; site--) {
            for (int earlier = 1; earlier < site; earlier++) {
                contacts += rules.touch(sites[earlier], sites[site]) ? 1 : 0;
            }
            bends += directions[site - 1] == directions[site - 2] ? 0 : 1;
            shape = rules.frame().directions() * shape + 1 + directions[site - 1];
        }
        into.add(ArmClass.shiftedInX(SiteIndex.x(sites[length])) + contacts * ArmClass.CONTACT + bends * ArmClass.BEND);
        into.add(length == 0 ? 0 : ~(1 << directions[0]));
        into.add(shape);
        for (int site = 1; site <= stride() - SITES; site++) {
            into.add(site <= length ? sites[site] - SiteIndex.ORIGIN : 0);
        }
    }
}
