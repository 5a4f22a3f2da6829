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

    /**
     * The plane of the arms that the block has at all. With the empty planes after it, it is the meeting of no sites. The
     * words before it are for {@link #tally} to scribble on.
     */
    int PRESENT = FIRST_WORD + 8 * 1024;

    /** The most pairs for one {@link #tally}. */
    int LONGEST_RUN = 1024;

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
     * @param touching even, and from 2 to 14
     */
    void meetSites(int[] memory, MeetingLayout layout, int[] sites, int touching, int end);

    /**
     * Runs some of the {@code additions}. Each is two numbers: the plane at which a sum starts, and the {@link Pairs pair} of
     * the meetings to add.
     *
     * @param chosen a bit for each addition to run, from the number {@code first} on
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
     * @param pairs with room for a vector after the run
     * @return how many of the bins were used
     */
    int tally(int[] memory, MeetingLayout layout, int[] pairs, int from, int to, int counters);

    /**
     * Counts so many A arms that meet no arm of the block: adds its arms, lane by lane, to the plane {@code sums}, but those of
     * the plane {@code surplus} to the next.
     */
    void addApart(int[] memory, int surplus, int aArms, int sums);

    /**
     * Empties counters: adds the arms with {@code k} contacts, lane by lane, to the {@code k}-th plane of {@code sums}.
     *
     * @param bins the most that {@link #tally} has used of these counters
     */
    void drain(int[] memory, int counters, int bins, int sums);
}
