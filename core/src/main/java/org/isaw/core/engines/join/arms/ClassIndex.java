package org.isaw.core.engines.join.arms;

import java.util.Arrays;
import org.isaw.core.engines.join.cut.ArmClass;

/** Numbers the classes that occur among some arms, in rising order. */
public final class ClassIndex {
    private final Ints classes = new Ints();
    private final Ints keys = new Ints();

    /** The number of each class from {@link #lowest} on. */
    private int[] numbers = {};

    private int lowest;

    public void index(Arms arms) {
        for (int i = 0; i < classes.size(); i++) {
            numbers[classes.get(i) - lowest] = 0;
        }
        classes.clear();
        long tips = arms.tips();
        lowest = ArmClass.shiftedInX(Long.numberOfTrailingZeros(tips));
        int end = ArmClass.shiftedInX(Long.SIZE - Long.numberOfLeadingZeros(tips));
        if (numbers.length < end - lowest) {
            numbers = new int[end - lowest];
        }
        for (int place = 0; place < arms.size(); place++) {
            int armClass = Arms.armClass(arms.get(place));
            if (numbers[armClass - lowest] == 0) {
                numbers[armClass - lowest] = 1;
                classes.add(armClass);
            }
        }
        Arrays.sort(classes.array(), 0, classes.size());
        for (int i = 0; i < classes.size(); i++) {
            numbers[classes.get(i) - lowest] = i;
        }
        keys.resize(arms.size());
    }

    public int size() {
        return classes.size();
    }

    public int armClass(int number) {
        return classes.get(number);
    }

    /** {@link Arms#sort Sorts} by the number of the class. */
    public Ints sort(Arms arms, int from, int to) {
        int[] ofPlaces = keys.array();
        for (int place = from; place < to; place++) {
            ofPlaces[place] = numbers[Arms.armClass(arms.get(place)) - lowest];
        }
        return arms.sort(from, to, ofPlaces, size());
    }
}
