package org.isaw.core.engines.join;

import java.util.Arrays;

/** Numbers the classes that occur among some arms, in rising order. */
final class ClassIndex {
    private final int[] numbers = new int[ArmClass.LIMIT];
    private final Ints classes = new Ints();
    private final Ints keys = new Ints();

    void index(Arms arms) {
        for (int i = 0; i < classes.size(); i++) {
            numbers[classes.get(i)] = 0;
        }
        classes.clear();
        for (int place = 0; place < arms.size(); place++) {
            int armClass = Arms.armClass(arms.get(place));
            if (numbers[armClass] == 0) {
                numbers[armClass] = 1;
                classes.add(armClass);
            }
        }
        Arrays.sort(classes.array(), 0, classes.size());
        for (int i = 0; i < classes.size(); i++) {
            numbers[classes.get(i)] = i;
        }
        keys.resize(arms.size());
    }

    int size() {
        return classes.size();
    }

    int armClass(int number) {
        return classes.get(number);
    }

    /** {@link Arms#sort Sorts} by the number of the class. */
    Ints sort(Arms arms, int from, int to) {
        int[] ofPlaces = keys.array();
        for (int place = from; place < to; place++) {
            ofPlaces[place] = numbers[Arms.armClass(arms.get(place))];
        }
        return arms.sort(from, to, ofPlaces, size());
    }
}
