package org.isaw.core.engines.join.cut;

import org.isaw.core.engines.join.kernel.MeetingLayout;

/** Where a walk is cut: an arm, the centre, and an equal arm. The last sites of an arm are its tail, the rest its head. */
public record Split(WalkRules rules, int n, int arm, int tail) {
    public static final int LONGEST_ARM = ArmClass.BENDS_LIMIT - 1;
    public static final int LONGEST_TAIL = 7;

    public Split {
        if (tail < 0
                || tail > Math.min(arm, LONGEST_TAIL)
                || arm > LONGEST_ARM
                || 2 * arm >= n
                || n - 2 * arm > Centre.LONGEST
                || n - arm > SiteIndex.REACH
                || rules.mostContacts(n - arm) >= ArmClass.CONTACTS_LIMIT) {
            throw new IllegalArgumentException(
                    "cannot cut " + n + " steps into arms of " + arm + " with tails of " + tail);
        }
    }

    public int centre() {
        return n - 2 * arm;
    }

    public int head() {
        return arm - tail;
    }

    public LatticeFrame frame() {
        return rules.frame();
    }

    public Centres centres() {
        return Centres.of(rules, centre());
    }

    /** Wide enough for every number of contacts that these parts can have. The tail brings a lane's surplus. */
    public MeetingLayout layout() {
        int ofPart = Math.max(rules.mostContactsBetween(head(), arm), rules.mostContactsBetween(tail, arm) + 1);
        return MeetingLayout.holding(ofPart, rules.mostContactsBetween(arm, arm) + 1);
    }
}
