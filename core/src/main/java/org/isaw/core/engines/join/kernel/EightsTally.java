package org.isaw.core.engines.join.kernel;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.BIT_COUNT;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.isaw.core.engines.join.kernel.CrowdedPairs.LIST;
import static org.isaw.core.engines.join.kernel.CrowdedPairs.MARKS;
import static org.isaw.core.engines.join.kernel.Planes.FOURS;
import static org.isaw.core.engines.join.kernel.Planes.FREE;
import static org.isaw.core.engines.join.kernel.Planes.MANY;
import static org.isaw.core.engines.join.kernel.Planes.ONES;
import static org.isaw.core.engines.join.kernel.Planes.S;
import static org.isaw.core.engines.join.kernel.Planes.TWOS;
import static org.isaw.core.engines.join.kernel.Planes.W;
import static org.isaw.core.engines.join.kernel.Planes.ZEROTH;
import static org.isaw.core.engines.join.kernel.Quartet.ALL;
import static org.isaw.core.engines.join.kernel.Quartet.BOTH;
import static org.isaw.core.engines.join.kernel.Quartet.ODD;
import static org.isaw.core.engines.join.kernel.Quartet.UPPER;

import jdk.incubator.vector.IntVector;

/** {@link CrowdedTally} for 8 to 11 contacts, where MANY is the top digit. On the cubic lattice that is nearly all of it. */
final class EightsTally {
    private EightsTally() {}

    static boolean tally(int[] memory, int size, int at) {
        IntVector all = fromArray(S, memory, at + ALL), odd = fromArray(S, memory, at + ODD);
        IntVector upper = fromArray(S, memory, at + UPPER), both = fromArray(S, memory, at + BOTH);
        int pair = 0, anyMark = 0;
        do {
            int head = ZEROTH + W * (char) memory[LIST + pair], tail = ZEROTH + W * (memory[LIST + pair] >>> 16);
            IntVector free = fromArray(S, memory, head + FREE).and(fromArray(S, memory, tail + FREE));
            IntVector headEights = fromArray(S, memory, head + MANY), tailEights = fromArray(S, memory, tail + MANY);
            IntVector headFours = fromArray(S, memory, head + FOURS), tailFours = fromArray(S, memory, tail + FOURS);
            IntVector headTwos = fromArray(S, memory, head + TWOS), tailTwos = fromArray(S, memory, tail + TWOS);
            IntVector headOnes = fromArray(S, memory, head + ONES), tailOnes = fromArray(S, memory, tail + ONES);
            IntVector ones = headOnes.lanewise(XOR, tailOnes), toTwos = headOnes.and(tailOnes);
            IntVector oneTwo = headTwos.lanewise(XOR, tailTwos), twos = oneTwo.lanewise(XOR, toTwos);
            IntVector toFours = headTwos.and(tailTwos).or(oneTwo.and(toTwos));
            IntVector oneFour = headFours.lanewise(XOR, tailFours), fours = oneFour.lanewise(XOR, toFours);
            IntVector toEights = headFours.and(tailFours).or(oneFour.and(toFours));
            IntVector someEight = headEights.or(tailEights),
                    many = someEight.or(toEights).and(free);
            IntVector toSixteens = headEights.and(tailEights).or(someEight.and(toEights));
            IntVector beyond = toSixteens.or(fours).and(many);
            IntVector arms = many.lanewise(XOR, beyond), oddArms = arms.and(ones);
            all = arms.lanewise(BIT_COUNT).add(all);
            odd = oddArms.lanewise(BIT_COUNT).add(odd);
            upper = arms.and(twos).lanewise(BIT_COUNT).add(upper);
            both = oddArms.and(twos).lanewise(BIT_COUNT).add(both);
            int mark = (int) beyond.compare(NE, 0).toLong();
            memory[MARKS + pair] = mark;
            anyMark |= mark;
            pair++;
        } while (pair < size);
        all.intoArray(memory, at + ALL);
        odd.intoArray(memory, at + ODD);
        upper.intoArray(memory, at + UPPER);
        both.intoArray(memory, at + BOTH);
        return anyMark != 0;
    }
}
