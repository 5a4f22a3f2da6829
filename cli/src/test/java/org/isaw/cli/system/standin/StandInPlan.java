package org.isaw.cli.system.standin;

import java.util.List;
import java.util.function.IntFunction;
import org.isaw.core.plan.Engine;
import org.isaw.core.plan.WorkPlan;
import org.isaw.core.table.Chain;
import org.isaw.core.table.CountTable;

/** A real plan whose units are done by other means. */
record StandInPlan(WorkPlan real, IntFunction<CountTable> share) implements WorkPlan {
    @Override
    public String id() {
        return real.id();
    }

    @Override
    public Engine engine() {
        return real.engine();
    }

    @Override
    public List<Chain> chains() {
        return real.chains();
    }

    @Override
    public int units() {
        return real.units();
    }

    @Override
    public double coreSeconds() {
        return real.coreSeconds();
    }

    @Override
    public long bytesPerThread() {
        return 0;
    }

    @Override
    public CountTable count(int unit) {
        return share.apply(unit);
    }
}
