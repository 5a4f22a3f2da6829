package org.isaw.core.verify.recount;

import java.util.List;
import org.isaw.core.plan.Cancellation;
import org.isaw.core.problem.Problem;
import org.isaw.core.problem.lattice.PointSymmetry;
import org.isaw.core.problem.lattice.Site;

/**
 * Visits the pieces that taut walks are made of, on the cubic or the square lattice. A plane across the axis, between the
 * ends, is thin if the walk visits it once. No bend lies in a thin plane and no contact spans it, so a walk falls apart
 * there, into pieces that have no thin plane inside.
 */
final class PieceSearch {
    /** From the start of a walk to its first thin plane; and, turned round, from its last to its end. */
    final PieceCounts outer = new PieceCounts();
    /** From one thin plane to the next, but for the single step. */
    final PieceCounts inner = new PieceCounts();
    /** The walks that have no thin plane. */
    final PieceCounts whole = new PieceCounts();

    private final int slack;
    private final int mostBends;
    private final Site[] bonds;
    private final Trail trail;
    private final int[] visitsInPlane;

    /** Of each set of images about the axis, one is visited and stands for all. */
    PieceSearch(Problem problem, int slack, int mostBends, List<PointSymmetry> aboutAxis) {
        this.slack = slack;
        this.mostBends = mostBends;
        this.bonds = problem.lattice().bonds().toArray(Site[]::new);
        this.trail = new Trail(problem, slack + 2);
        this.visitsInPlane = new int[slack + 4];
        Head start = new Head(trail.number(Site.ORIGIN), 0, 0, 0, -1, slack, 0, -1, 1, true);
        extend(start, 1, new DistinctSteps(problem.lattice().bonds(), aboutAxis));
    }

    /** A walk so far. It is {@code ahead} if it has stayed beyond the plane of its start. */
    private record Head(int site, int x, int y, int z, int bond, int left, int m, int b, int images, boolean ahead) {}

    /** @param thin the first plane from x = 1 on that has been visited less than twice, before this site */
    private void extend(Head head, int thin, DistinctSteps choices) {
        Cancellation.check();
        trail.enter(head.site);
        visitsInPlane[Math.max(0, head.x)]++;
        while (visitsInPlane[thin] > 1) {
            thin++;
        }
        keep(head, thin);
        for (DistinctSteps.Step choice : choices.steps) {
            Site bond = bonds[choice.bond()];
            int x = head.x + bond.x();
            int y = head.y + bond.y();
            int z = head.z + bond.z();
            int site = head.site + trail.step(choice.bond());
            int left = head.left - 1 + bond.x();
            int b = choice.bond() == head.bond ? head.b : head.b + 1;
            // The piece must get back to every thin plane that it has passed, and the walk to the axis.
            if (2 * Math.max(0, x - thin) + Math.abs(y) + Math.abs(z) <= left
                    && b <= mostBends
                    && trail.mayEnter(site)) {
                int m = head.m + trail.contacts(site);
                int images = head.images * choice.images();
                extend(
                        new Head(site, x, y, z, choice.bond(), left, m, b, images, head.ahead && x > 0),
                        thin,
                        choice.next());
            }
        }
        visitsInPlane[Math.max(0, head.x)]--;
        trail.leave(head.site);
    }

    private void keep(Head head, int thin) {
        if (head.x == thin) {
            add(outer, head);
            if (head.ahead && head.x > 1) {
                add(inner, head);
            }
        }
        if (head.left == 0 && head.x > 0) {
            add(whole, head);
        }
    }

    private void add(PieceCounts pieces, Head head) {
        pieces.add(
                new PieceCounts.Move(slack - head.left, new Site(0, head.y, head.z)),
                new PieceCounts.Shape(head.x, head.m, head.b),
                head.images);
    }
}
