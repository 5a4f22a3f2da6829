package org.isaw.core.engines.join.kernel;

/**
 * The inner loops of the join. Internal to isaw: it is public only so that the join and the benchmark can reach it.
 *
 * <p>A <em>block</em> is {@code 32 * lanes()} arms, and a <em>plane</em> holds one bit for each of them. A
 * <em>meeting</em> is some consecutive planes, as {@link MeetingLayout} shows. Everything lies in one {@code int[]}, and
 * every number that names a place is an index into it.
 */
public interface PairKernel {
    /** Planes lie whole planes away from this word. In an array that starts a page, none then straddles two cache lines. */
    int FIRST_WORD = 28;

    /** A kernel may keep a bit for each pair of a run in one {@code long}. */
    int LONGEST_RUN = Long.SIZE;

    /** The planes that {@link #tally} may scribble on. */
    int SCRATCH_PLANES = 8 * LONGEST_RUN;

    /** The {@code int}s in a plane. The 32 arms of one lane are counted together. */
    int lanes();

    /** The planes of one set of counters, which start as zeros. Their layout is the kernel's own affair. */
    int counterPlanes(MeetingLayout layout);

    /** Names the kernel and its width, for people. */
    String description();

    /**
     * Makes the meeting of each single site. For each, {@code sites} has where its meeting goes, the plane of the arms
     * that it blocks, and then {@code touching} planes of arms that have a contact with it.
     *
     * @param present the plane of the arms that the block has at all
     * @param touching even, and from 2 to 14
     */
    void meetSites(int[] memory, MeetingLayout layout, int present, int[] sites, int touching, int end);

    /**
     * Runs some of the triples {@code (sum, left, right)} of {@code additions}: each adds the meetings of two parts of an
     * arm.
     *
     * @param chosen a bit for each triple to run, from the number {@code first} on
     */
    void add(int[] memory, MeetingLayout layout, int[] additions, int first, long chosen);

    /**
     * Appends some of 64 values to the {@code size} that {@code into} holds, and gives the new size. Both arrays must have
     * room for all 64.
     *
     * @param chosen a bit for each value to take, from {@code first} on
     */
    int select(int[] values, int first, long chosen, int[] into, int size);

    /**
     * Adds the two meetings of each {@link Pairs pair} of a run, and counts the arms that stay free, by their contacts.
     *
     * @return how many of the bins were used
     */
    int tally(int[] memory, MeetingLayout layout, int[] pairs, int from, int to, int counters, int scratch);

    /** Counts so many A arms that meet no arm of the block: adds its arms, lane by lane, to the plane {@code sums}. */
    void addApart(int[] memory, int present, int aArms, int sums);

    /**
     * Empties counters: adds the arms with {@code k} contacts, lane by lane, to the {@code k}-th plane of {@code sums}.
     *
     * @param bins the most that {@link #tally} has used of these counters
     */
    void drain(int[] memory, int counters, int bins, int sums);
}
