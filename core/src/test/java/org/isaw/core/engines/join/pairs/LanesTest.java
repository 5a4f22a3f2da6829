package org.isaw.core.engines.join.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.isaw.core.engines.join.arms.Arms;
import org.isaw.core.engines.join.cut.ArmClass;
import org.isaw.core.engines.join.cut.SiteIndex;

class LanesTest {
    private static final int FIRST = ArmClass.at(SiteIndex.ORIGIN, 1);

    private final Lanes lanes = new Lanes(4);
    private final Arms arms = new Arms();

    /** Arms of one site each, which is also their own probe. */
    private void deal(int[] classes, SplittableRandom random) {
        arms.clear(SiteIndex.ORIGIN);
        long[] list = arms.roomFor(classes.length);
        for (int i = 0; i < classes.length; i++) {
            int site = SiteIndex.site(random.nextInt(4), random.nextInt(4), 0);
            list[i] = Arms.arm(classes[i], arms.addNode(Arms.ROOT, site), Arms.ROOT);
        }
        arms.cutAt(classes.length);
        Probes probes = new Probes();
        probes.choose(arms, arms, new int[] {1, -1});
        lanes.deal(arms, probes);
    }

    @Property(seed = "32", tries = 100)
    void eachArmIsInOneLaneOfItsClassOrOfOneContactFewer(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 900) int size) {
        SplittableRandom random = new SplittableRandom(seed);
        deal(
                random.ints(size, 0, 24)
                        .map(i -> FIRST + ArmClass.shiftedInX(i / 8) + i / 4 % 2 * ArmClass.BEND + i % 4)
                        .toArray(),
                random);

        List<Integer> heads = new ArrayList<>();
        for (int lane = 0; lane < lanes.size(); lane++) {
            int ofLane = Arms.armClass(arms.get(lanes.start(lane)));
            assertThat(lanes.end(lane) - lanes.start(lane)).isBetween(1, 32);
            for (int place = lanes.start(lane); place < lanes.end(lane); place++) {
                assertThat(Arms.armClass(arms.get(place))).isIn(ofLane, ofLane + ArmClass.CONTACT);
                heads.add(Arms.head(arms.get(place)));
            }
        }
        assertThat(heads.stream().sorted())
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, size).boxed().toList());
    }

    @Example
    void aLaneIsFilledUpWithOneMoreContactButNotWithABend() {
        deal(new int[] {FIRST, FIRST + ArmClass.CONTACT}, new SplittableRandom(1));
        assertThat(lanes.size()).isOne();

        deal(new int[] {FIRST + ArmClass.CONTACTS_LIMIT - 1, FIRST + ArmClass.BEND}, new SplittableRandom(1));
        assertThat(lanes.size()).isEqualTo(2);
    }
}
