package org.isaw.core.engines.join;

import java.util.ArrayList;
import java.util.List;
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

    record Tile(int firstAddition, int additionsEnd, int firstRun, int runsEnd) {}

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
        for (int node = 1; node < arms.sites.size(); node++) {
            addOccupancies(arms.sites.get(node), split.rules().mayRevisit(), contactSteps);
        }
        occupancyEnd = free;
        for (int at = 0; at < sites.size(); at += 2 + touching) {
            meetingAt[sites.get(at)] = free;
            sites.set(at, allocate(meeting));
        }
        nodeMeetings.fill(arms.sites.size(), -1);
        nodeMeetings.set(Arms.ROOT, PairKernel.PRESENT);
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

    /** The planes of one site's occupancy. */
    int layers() {
        return layers;
    }

    /** See {@link PairKernel#meetSites}. */
    int touching() {
        return touching;
    }

    /** The {@link ArmClass#x} of a run's tips, which never falls from run to run. */
    int x(int run) {
        return ArmClass.x(classes.armClass(runClasses.get(run)));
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
            meet(arms, Arms.head(arms.get(to)));
            meet(arms, Arms.tail(arms.get(to)));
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
            int head = nodeMeetings.get(Arms.head(arms.get(place)));
            int tail = nodeMeetings.get(Arms.tail(arms.get(place)));
            pairs.set(place, Pairs.of(head >> shift, tail >> shift));
        }
        tiles.add(new Tile(firstAddition, additionCount(), firstRun, runClasses.size()));
        for (int i = 0; i < tileNodes.size(); i++) {
            nodeMeetings.set(tileNodes.get(i), -1);
        }
        size = Math.max(size, free);
        free = start;
        return to;
    }

    private void meet(Arms arms, int node) {
        if (nodeMeetings.get(node) < 0) {
            addMeeting(arms, node);
        }
    }

    private void addMeeting(Arms arms, int node) {
        int parent = arms.parents.get(node);
        int sum = meetingAt[arms.sites.get(node)];
        if (parent != Arms.ROOT) {
            meet(arms, parent);
            int ofSite = sum;
            sum = allocate(meeting);
            additions.add(sum >> shift);
            additions.add(Pairs.of(nodeMeetings.get(parent) >> shift, ofSite >> shift));
        }
        nodeMeetings.set(node, sum);
        tileNodes.add(node);
    }

    private int allocate(int ints) {
        free += ints;
        return free - ints;
    }
}
