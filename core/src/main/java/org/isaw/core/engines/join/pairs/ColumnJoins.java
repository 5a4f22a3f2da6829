package org.isaw.core.engines.join.pairs;

import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import org.isaw.core.engines.join.kernel.PairKernel;

/** Hands a finished unit's working memory to the next unit: clearing new memory takes longer than a small unit. */
public final class ColumnJoins {
    private static final Deque<SoftReference<ColumnJoin>> IDLE = new ConcurrentLinkedDeque<>();

    private ColumnJoins() {}

    /** Work that throws may leave the memory in any state, so only a normal return puts it back. */
    public static void use(PairKernel kernel, Consumer<ColumnJoin> work) {
        SoftReference<ColumnJoin> idle = IDLE.poll();
        ColumnJoin join = idle == null ? null : idle.get();
        if (join == null || !join.runsOn(kernel)) {
            join = new ColumnJoin(kernel);
        }
        work.accept(join);
        IDLE.push(new SoftReference<>(join));
    }
}
