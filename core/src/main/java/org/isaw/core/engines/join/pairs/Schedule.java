package org.isaw.core.engines.join.pairs;

import java.util.ArrayList;
import java.util.List;
import org.isaw.core.engines.join.arms.Arms;
import org.isaw.core.engines.join.arms.ClassIndex;
import org.isaw.core.engines.join.arms.Ints;
import org.isaw.core.engines.join.cut.ArmClass;
import org.isaw.core.engines.join.cut.SiteIndex;
import org.isaw.core.engines.join.cut.Split;
import org.isaw.core.engines.join.kernel.PairKernel;
import org.isaw.core.engines.join.kernel.Pairs;

/**
 * What the kernel must do with each block of B arms to meet all the A arms of a column, and where in its memory. It is
 * worked out once for the column and replayed for every block.
 *
 * <p>The A arms are cut into tiles that fit the cache. They go by the x of their tip and then by their junction, the last site
 * of the head, so that a tile has few tails and few classes. A tile is the additions that make the meetings of its heads and
 * tails, and then its arms as runs of one class, none too long for the kernel. All tiles use the same memory.
 */
final class Schedule {
    /** The plane that takes the marks of B sites which no A arm comes near. */
    static final int NOWHERE = 0;

    /** Smaller tiles repeat more tails, and cut the runs shorter. */
    private static final int TILE_BYTES = 768 * 1024;

    /** Leaves room for the sites among the planes that {@link Pairs} can name. */
    private static final int MOST_TILE_PLANES = 24 * 1024;

    /** Junctions are told apart by x and y. */
    private static final int JUNCTION_KEYS = SiteIndex.LOCAL_SITES >> 4;

    record Tile(int firstAddition, int additionsEnd, List<Slab> slabs) {}

    /** The runs of a tile whose tips have one {@link ArmClass#x}. It never falls from slab to slab. */
    record Slab(int x, int firstRun, int runsEnd) {}

    /** See {@link PairKernel#meetSites}. */
    final Ints sites = new Ints();

    final List<Tile> tiles = new ArrayList<>();

    /** See {@link PairKernel#add}. */
    final Ints additions = new Ints();
    /** For each arm, the {@link Pairs pair} of its meetings. There is room after the last for {@link PairKernel#select}. */
    final Ints pairs = new Ints();

    /** For each run, the number of its class. */
    final Ints runClasses = new Ints();
    /** The first arm of each run, and then the end of the last. */
    final Ints runStarts = new Ints();

    final ClassIndex classes = new ClassIndex();

    private final int plane;
    private final int shift;
    private final int tileWords;
    private final int[] occupancyAt = new int[SiteIndex.SITES];
    private final int[] meetingAt = new int[SiteIndex.SITES];
    private final Ints usedSites = new Ints();
    private final Ints nodeMeetings = new Ints();
    private final Ints tileNodes = new Ints();
    private final Ints keys = new Ints();
    private int meeting;
    private int layers;
    private int touching;
    private int free;
    private int nobody;
    private int surplus;
    /** The meeting from which every tail starts: of no site, but with the {@link Lanes surplus} as its contacts. */
    private int beforeTails;

    private int occupancyEnd;
    private int size;

    Schedule(PairKernel kernel) {
        plane = kernel.lanes();
        shift = Integer.numberOfTrailingZeros(plane);
        tileWords = Math.min(TILE_BYTES / Integer.BYTES, MOST_TILE_PLANES * plane - PairKernel.PRESENT);
    }

    /** Lays out the planes after the meeting of no sites: occupancies first, then meetings. It reorders the arms. */
    void plan(Split split, Arms arms) {
        int[] contactSteps = split.rules().contactSteps();
        meeting = split.layout().planes() * plane;
        layers = split.rules().mostVisits(split.arm());
        touching = 2 * Math.ceilDiv(layers * contactSteps.length, 2);
        forget();
        classes.index(arms);
        free = PairKernel.PRESENT + meeting;
        nobody = allocate(plane);
        surplus = allocate(plane);
        for (int node = 1; node < arms.sites.size(); node++) {
            addOccupancies(arms.sites.get(node), split.rules().mayRevisit(), contactSteps);
        }
        occupancyEnd = free;
        for (int at = 0; at < sites.size(); at += 2 + touching) {
            meetingAt[sites.get(at)] = free;
            sites.set(at, allocate(meeting));
        }
        beforeTails = addSurplus();
        nodeMeetings.fill(arms.sites.size(), -1);
        sortByTipAndJunction(arms);
        size = free;
        pairs.reserve(arms.size() + Long.SIZE);
        pairs.resize(arms.size());
        runStarts.add(0);
        for (int from = 0; from < arms.size(); ) {
            from = addTile(arms, from);
        }
    }

    private void sortByTipAndJunction(Arms arms) {
        int lowestX = ArmClass.x(classes.armClass(0));
        int highestX = ArmClass.x(classes.armClass(classes.size() - 1));
        keys.resize(arms.size());
        for (int place = 0; place < arms.size(); place++) {
            long arm = arms.get(place);
            int junction = SiteIndex.locally(arms.sites.get(Arms.head(arm)));
            keys.set(place, (ArmClass.x(Arms.armClass(arm)) - lowestX) * JUNCTION_KEYS + (junction >> 4));
        }
        arms.sort(0, arms.size(), keys.array(), (highestX - lowestX + 1) * JUNCTION_KEYS);
    }

    /** The plane of the B arms that stand on a site. Those that do so twice, three times and so on follow it. */
    int occupancy(int site) {
        return occupancyAt[site];
    }

    /** The plane of the B arms that have a {@link Lanes surplus}. */
    int surplus() {
        return surplus;
    }

    /** The planes of one site's occupancy. */
    int layers() {
        return layers;
    }

    /** See {@link PairKernel#meetSites}. */
    int touching() {
        return touching;
    }

    int additionCount() {
        return additions.size() / 2;
    }

    int occupancyEnd() {
        return occupancyEnd;
    }

    /** The first place that the schedule does not use. */
    int end() {
        return size;
    }

    private void forget() {
        for (int i = 0; i < usedSites.size(); i++) {
            occupancyAt[usedSites.get(i)] = NOWHERE;
            meetingAt[usedSites.get(i)] = 0;
        }
        usedSites.clear();
        sites.clear();
        additions.clear();
        runClasses.clear();
        runStarts.clear();
        tiles.clear();
    }

    private void addOccupancies(int site, boolean mayRevisit, int[] contactSteps) {
        if (meetingAt[site] == 0) {
            meetingAt[site] = -1;
            sites.add(site);
            int own = occupancyPlane(site);
            sites.add(mayRevisit ? nobody : own);
            for (int step : contactSteps) {
                for (int layer = 0; layer < layers; layer++) {
                    sites.add(occupancyPlane(site + step) + layer * plane);
                }
            }
            if (layers * contactSteps.length < touching) {
                sites.add(nobody);
            }
        }
    }

    /** As a site that blocks no arm, and is touched by those with a surplus. */
    private int addSurplus() {
        int made = allocate(meeting);
        sites.add(made);
        sites.add(nobody);
        sites.add(surplus);
        for (int others = 1; others < touching; others++) {
            sites.add(nobody);
        }
        return made;
    }

    private int occupancyPlane(int site) {
        if (occupancyAt[site] == NOWHERE) {
            occupancyAt[site] = allocate(layers * plane);
            usedSites.add(site);
        }
        return occupancyAt[site];
    }

    private int addTile(Arms arms, int from) {
        int start = free;
        int firstAddition = additionCount();
        int firstRun = runClasses.size();
        tileNodes.clear();
        int to = from;
        for (; to < arms.size() && free - start < tileWords; to++) {
            meet(arms, Arms.head(arms.get(to)), PairKernel.PRESENT);
            meet(arms, Arms.tail(arms.get(to)), beforeTails);
        }
        Ints ends = classes.sort(arms, from, to);
        for (int number = 0; number < classes.size(); number++) {
            for (int end = runStarts.get(runClasses.size()); end < ends.get(number); ) {
                end = Math.min(ends.get(number), end + PairKernel.LONGEST_RUN);
                runClasses.add(number);
                runStarts.add(end);
            }
        }
        for (int place = from; place < to; place++) {
            int head = meet(arms, Arms.head(arms.get(place)), PairKernel.PRESENT);
            int tail = meet(arms, Arms.tail(arms.get(place)), beforeTails);
            pairs.set(place, Pairs.of(head >> shift, tail >> shift));
        }
        tiles.add(new Tile(firstAddition, additionCount(), slabsFrom(firstRun)));
        for (int i = 0; i < tileNodes.size(); i++) {
            nodeMeetings.set(tileNodes.get(i), -1);
        }
        size = Math.max(size, free);
        free = start;
        return to;
    }

    private List<Slab> slabsFrom(int firstRun) {
        List<Slab> slabs = new ArrayList<>();
        for (int run = firstRun; run < runClasses.size(); run++) {
            if (run + 1 == runClasses.size() || x(run + 1) != x(run)) {
                slabs.add(new Slab(x(run), firstRun, run + 1));
                firstRun = run + 1;
            }
        }
        return slabs;
    }

    private int x(int run) {
        return ArmClass.x(classes.armClass(runClasses.get(run)));
    }

    /** The meeting of a node in this tile, which it adds if need be. */
    private int meet(Arms arms, int node, int ofRoot) {
        if (node == Arms.ROOT) {
            return ofRoot;
        }
        if (nodeMeetings.get(node) < 0) {
            addMeeting(node, meet(arms, arms.parents.get(node), ofRoot), meetingAt[arms.sites.get(node)]);
        }
        return nodeMeetings.get(node);
    }

    private void addMeeting(int node, int ofParent, int ofSite) {
        int sum = ofSite;
        if (ofParent != PairKernel.PRESENT) {
            sum = allocate(meeting);
            additions.add(sum >> shift);
            additions.add(Pairs.of(ofParent >> shift, ofSite >> shift));
        }
        nodeMeetings.set(node, sum);
        tileNodes.add(node);
    }

    private int allocate(int ints) {
        free += ints;
        return free - ints;
    }
}
