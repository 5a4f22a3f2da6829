package org.isaw.core.join.kernel;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.AND_NOT;
import static jdk.incubator.vector.VectorOperators.BIT_COUNT;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A block as wide as the CPU's vectors.
 *
 * <p>A vector that crosses a call which was not inlined is boxed. So the loops pass only indices to each other, their
 * helpers are tiny, and each loop spells out its own addition.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Integer> S = IntVector.SPECIES_PREFERRED;
    private static final int W = S.length();

    private static final int OUT = 9 * W;
    private static final int COUNTER = 4 * W;
    private static final int MANY = 8 * COUNTER;

    static int bits() {
        return S.vectorBitSize();
    }

    @Override
    public int lanes() {
        return W;
    }

    @Override
    public String description() {
        return "vector kernel, " + bits() + " bits";
    }

    @Override
    public void meetSites(int[] memory, int present, int[] sites, int end) {
        for (int i = 0; i < end; i += 8) {
            IntVector a = fromArray(S, memory, sites[i + 2]),
                    b = fromArray(S, memory, sites[i + 3]),
                    c = fromArray(S, memory, sites[i + 4]);
            IntVector d = fromArray(S, memory, sites[i + 5]),
                    e = fromArray(S, memory, sites[i + 6]),
                    f = fromArray(S, memory, sites[i + 7]);
            IntVector abc = a.lanewise(XOR, b).lanewise(XOR, c),
                    def = d.lanewise(XOR, e).lanewise(XOR, f);
            IntVector carryAbc = a.and(b).or(a.lanewise(XOR, b).and(c)),
                    carryDef = d.and(e).or(d.lanewise(XOR, e).and(f)),
                    carryBoth = abc.and(def);
            int meeting = sites[i];
            fromArray(S, memory, present)
                    .lanewise(AND_NOT, fromArray(S, memory, sites[i + 1]))
                    .intoArray(memory, meeting);
            abc.lanewise(XOR, def).intoArray(memory, meeting + W);
            carryAbc.lanewise(XOR, carryDef).lanewise(XOR, carryBoth).intoArray(memory, meeting + 2 * W);
            carryAbc.and(carryDef)
                    .or(carryAbc.lanewise(XOR, carryDef).and(carryBoth))
                    .intoArray(memory, meeting + 3 * W);
            IntVector.zero(S).intoArray(memory, meeting + 4 * W);
        }
    }

    @Override
    public void add(int[] memory, int[] program, int from, int to) {
        for (int i = from; i < to; i += 3) {
            int sum = program[i], left = program[i + 1], right = program[i + 2];
            IntVector a1 = fromArray(S, memory, left + W), b1 = fromArray(S, memory, right + W);
            IntVector a2 = fromArray(S, memory, left + 2 * W), b2 = fromArray(S, memory, right + 2 * W);
            IntVector a4 = fromArray(S, memory, left + 3 * W), b4 = fromArray(S, memory, right + 3 * W);
            IntVector a8 = fromArray(S, memory, left + 4 * W), b8 = fromArray(S, memory, right + 4 * W);
            IntVector carry2 = a1.and(b1),
                    carry4 = a2.and(b2).or(a2.lanewise(XOR, b2).and(carry2));
            fromArray(S, memory, left).and(fromArray(S, memory, right)).intoArray(memory, sum);
            a1.lanewise(XOR, b1).intoArray(memory, sum + W);
            a2.lanewise(XOR, b2).lanewise(XOR, carry2).intoArray(memory, sum + 2 * W);
            a4.lanewise(XOR, b4).lanewise(XOR, carry4).intoArray(memory, sum + 3 * W);
            a8.lanewise(XOR, b8)
                    .lanewise(XOR, a4.and(b4).or(a4.lanewise(XOR, b4).and(carry4)))
                    .intoArray(memory, sum + 4 * W);
        }
    }

    @Override
    public void tally(int[] memory, int[] pairs, int from, int to, int counters, int scratch) {
        int planes = sortByContacts(memory, pairs, from, to, scratch);
        int end = scratch + (to - from) / 2 * OUT;
        count(memory, scratch, end, Math.min(planes, 8), counters);
        if (planes > 8) {
            for (int i = from, many = scratch + 8 * W; i < to; i += 2, many += OUT) {
                if (fromArray(S, memory, many).compare(NE, 0).anyTrue()) {
                    tallyMany(memory, pairs[i], pairs[i + 1], many, counters + MANY);
                }
            }
        }
    }

    private static int sortByContacts(int[] memory, int[] pairs, int from, int to, int out) {
        IntVector anyHigh = IntVector.zero(S), anyMany = anyHigh;
        for (int i = from; i < to; i += 2, out += OUT) {
            int head = pairs[i], tail = pairs[i + 1];
            IntVector free = fromArray(S, memory, head).and(fromArray(S, memory, tail));
            IntVector eights = fromArray(S, memory, head + 4 * W).or(fromArray(S, memory, tail + 4 * W));
            IntVector a1 = fromArray(S, memory, head + W), b1 = fromArray(S, memory, tail + W);
            IntVector a2 = fromArray(S, memory, head + 2 * W), b2 = fromArray(S, memory, tail + 2 * W);
            IntVector a4 = fromArray(S, memory, head + 3 * W), b4 = fromArray(S, memory, tail + 3 * W);
            IntVector ones = a1.lanewise(XOR, b1), carry2 = a1.and(b1);
            IntVector half2 = a2.lanewise(XOR, b2),
                    twos = half2.lanewise(XOR, carry2),
                    carry4 = a2.and(b2).or(half2.and(carry2));
            IntVector any4 = a4.or(b4);
            IntVector many = a4.and(b4).or(any4.and(carry4)).or(eights).and(free);
            IntVector few = free.lanewise(XOR, many), high = any4.or(carry4).and(few), low = few.lanewise(XOR, high);
            IntVector low1 = low.and(ones), high1 = high.and(ones);
            many.intoArray(memory, out + 8 * W);
            low.intoArray(memory, out);
            low1.intoArray(memory, out + W);
            low.and(twos).intoArray(memory, out + 2 * W);
            low1.and(twos).intoArray(memory, out + 3 * W);
            high.intoArray(memory, out + 4 * W);
            high1.intoArray(memory, out + 5 * W);
            high.and(twos).intoArray(memory, out + 6 * W);
            high1.and(twos).intoArray(memory, out + 7 * W);
            anyHigh = anyHigh.or(high);
            anyMany = anyMany.or(many);
        }
        return anyMany.compare(NE, 0).anyTrue() ? 9 : anyHigh.compare(NE, 0).anyTrue() ? 8 : 4;
    }

    private static void count(int[] memory, int scratch, int end, int planes, int counter) {
        for (int plane = 0; plane < planes; plane++, counter += COUNTER) {
            IntVector ones = fromArray(S, memory, counter), twos = fromArray(S, memory, counter + W);
            IntVector fours = fromArray(S, memory, counter + 2 * W), eights = fromArray(S, memory, counter + 3 * W);
            int at = scratch + plane * W;
            do {
                IntVector a = fromArray(S, memory, at), h = fromArray(S, memory, at + 7 * OUT);
                IntVector b = fromArray(S, memory, at + OUT), ab = a.lanewise(XOR, b);
                IntVector twosAb = a.and(b).or(ab.and(ones));
                ones = ones.lanewise(XOR, ab);
                IntVector c = fromArray(S, memory, at + 2 * OUT),
                        d = fromArray(S, memory, at + 3 * OUT),
                        cd = c.lanewise(XOR, d);
                IntVector twosCd = c.and(d).or(cd.and(ones));
                ones = ones.lanewise(XOR, cd);
                IntVector abcd = twosAb.lanewise(XOR, twosCd),
                        foursAd = twosAb.and(twosCd).or(abcd.and(twos));
                twos = twos.lanewise(XOR, abcd);
                IntVector e = fromArray(S, memory, at + 4 * OUT),
                        f = fromArray(S, memory, at + 5 * OUT),
                        ef = e.lanewise(XOR, f);
                IntVector twosEf = e.and(f).or(ef.and(ones));
                ones = ones.lanewise(XOR, ef);
                IntVector g = fromArray(S, memory, at + 6 * OUT), gh = g.lanewise(XOR, h);
                IntVector twosGh = g.and(h).or(gh.and(ones));
                ones = ones.lanewise(XOR, gh);
                IntVector efgh = twosEf.lanewise(XOR, twosGh),
                        foursEh = twosEf.and(twosGh).or(efgh.and(twos));
                twos = twos.lanewise(XOR, efgh);
                IntVector all = foursAd.lanewise(XOR, foursEh);
                eights = eights.add(foursAd.and(foursEh).or(all.and(fours)).lanewise(BIT_COUNT));
                fours = fours.lanewise(XOR, all);
                at += 8 * OUT;
            } while (at < end);
            ones.intoArray(memory, counter);
            twos.intoArray(memory, counter + W);
            fours.intoArray(memory, counter + 2 * W);
            eights.intoArray(memory, counter + 3 * W);
        }
    }

    private static void tallyMany(int[] memory, int head, int tail, int many, int counters) {
        for (long lanes = fromArray(S, memory, many).compare(NE, 0).toLong(); lanes != 0; lanes &= lanes - 1) {
            int lane = Long.numberOfTrailingZeros(lanes);
            for (int arms = memory[many + lane]; arms != 0; arms &= arms - 1) {
                int arm = Integer.numberOfTrailingZeros(arms);
                int contacts = 0;
                for (int plane = 4 * W + lane; plane >= W; plane -= W) {
                    contacts = 2 * contacts + (memory[head + plane] >>> arm & 1) + (memory[tail + plane] >>> arm & 1);
                }
                memory[counters + (contacts - 8) * W + lane]++;
            }
        }
    }

    @Override
    public int drain(int[] memory, int counters, int sums) {
        IntVector zero = IntVector.zero(S);
        for (int counter = counters; counter < counters + MANY; counter += COUNTER) {
            IntVector total = fromArray(S, memory, counter + 3 * W);
            for (int digit = counter + 2 * W; digit >= counter; digit -= W) {
                total = total.add(total).add(fromArray(S, memory, digit).lanewise(BIT_COUNT));
                zero.intoArray(memory, digit + W);
            }
            total.intoArray(memory, counter);
        }
        for (int counter = counters, sum = sums; counter < counters + MANY; counter += 4 * COUNTER, sum += 4 * W) {
            IntVector three = fromArray(S, memory, counter + 3 * COUNTER);
            IntVector two = fromArray(S, memory, counter + 2 * COUNTER).sub(three);
            IntVector odd = fromArray(S, memory, counter + COUNTER);
            fromArray(S, memory, counter)
                    .sub(odd)
                    .sub(two)
                    .add(fromArray(S, memory, sum))
                    .intoArray(memory, sum);
            odd.sub(three).add(fromArray(S, memory, sum + W)).intoArray(memory, sum + W);
            two.add(fromArray(S, memory, sum + 2 * W)).intoArray(memory, sum + 2 * W);
            three.add(fromArray(S, memory, sum + 3 * W)).intoArray(memory, sum + 3 * W);
            for (int i = 0; i < 4; i++) zero.intoArray(memory, counter + i * COUNTER);
        }
        int end = 8;
        for (int k = 8; k < CONTACTS_LIMIT; k++) {
            IntVector arms = fromArray(S, memory, counters + MANY + (k - 8) * W);
            if (arms.compare(NE, 0).anyTrue()) {
                arms.add(fromArray(S, memory, sums + k * W)).intoArray(memory, sums + k * W);
                zero.intoArray(memory, counters + MANY + (k - 8) * W);
                end = k + 1;
            }
        }
        return end;
    }
}
