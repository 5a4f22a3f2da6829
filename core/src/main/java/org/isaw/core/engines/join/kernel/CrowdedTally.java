package org.isaw.core.engines.join.kernel;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.BIT_COUNT;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.isaw.core.engines.join.kernel.CrowdedPairs.LIST;
import static org.isaw.core.engines.join.kernel.CrowdedPairs.MARKS;
import static org.isaw.core.engines.join.kernel.Planes.FOURS;
import static org.isaw.core.engines.join.kernel.Planes.FREE;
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

/** The arms that {@link DirectTally} leaves: those with eight contacts or more, a {@link Quartet} at a time. */
final class CrowdedTally {
    private CrowdedTally() {}

    /**
     * Counts the arms with {@code 4 * quartet} contacts and up to three more, in the quartet at {@code at}.
     *
     * @param size that of the {@link CrowdedPairs}. It marks those in which some arm has more still
     * @return whether it has marked any
     */
    static boolean tally(int[] memory, MeetingLayout layout, int size, int quartet, int at) {
        IntVector all = fromArray(S, memory, at + ALL), odd = fromArray(S, memory, at + ODD);
        IntVector upper = fromArray(S, memory, at + UPPER), both = fromArray(S, memory, at + BOTH);
        int eights = layout.eights() * W, end = layout.planes() * W;
        IntVector wantedFour = IntVector.broadcast(S, -(quartet & 1));
        int pair = 0, anyMark = 0;
        do {
            int head = ZEROTH + W * (char) memory[LIST + pair], tail = ZEROTH + W * (memory[LIST + pair] >>> 16);
            IntVector free = fromArray(S, memory, head + FREE).and(fromArray(S, memory, tail + FREE));
            IntVector headFours = fromArray(S, memory, head + FOURS), tailFours = fromArray(S, memory, tail + FOURS);
            IntVector headTwos = fromArray(S, memory, head + TWOS), tailTwos = fromArray(S, memory, tail + TWOS);
            IntVector headOnes = fromArray(S, memory, head + ONES), tailOnes = fromArray(S, memory, tail + ONES);
            IntVector ones = headOnes.lanewise(XOR, tailOnes), toTwos = headOnes.and(tailOnes);
            IntVector oneTwo = headTwos.lanewise(XOR, tailTwos), twos = oneTwo.lanewise(XOR, toTwos);
            IntVector toFours = headTwos.and(tailTwos).or(oneTwo.and(toTwos));
            IntVector oneFour = headFours.lanewise(XOR, tailFours), fours = oneFour.lanewise(XOR, toFours);
            IntVector carry = headFours.and(tailFours).or(oneFour.and(toFours));

            // Compares the digits from the fours up with those of the quartet. The highest that differs decides.
            IntVector differs = fours.lanewise(XOR, wantedFour), greater = differs.and(fours);
            int plane = eights, wanted = quartet >> 1;
            do {
                IntVector one = fromArray(S, memory, head + plane), other = fromArray(S, memory, tail + plane);
                IntVector either = one.lanewise(XOR, other), digit = either.lanewise(XOR, carry);
                IntVector differsHere = digit.lanewise(XOR, -(wanted & 1));
                greater = differsHere.and(digit).or(differsHere.not().and(greater));
                differs = differsHere.or(differs);
                carry = one.and(other).or(either.and(carry));
                wanted >>= 1;
                plane += W;
            } while (plane < end);
            IntVector differsAtTop = carry.lanewise(XOR, -wanted);
            IntVector beyond =
                    differsAtTop.and(carry).or(differsAtTop.not().and(greater)).and(free);
            IntVector arms = differsAtTop.or(differs).not().and(free), oddArms = arms.and(ones);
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
