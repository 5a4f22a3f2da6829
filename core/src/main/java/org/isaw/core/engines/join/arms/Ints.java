package org.isaw.core.engines.join.arms;

import java.util.Arrays;

/** A growing list of ints whose array the inner loops read directly. */
public final class Ints {
    private int[] values = new int[256];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    /** Holds the list in its first {@link #size()} places, until the list next grows. */
    public int[] array() {
        return values;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    /** New places hold anything. */
    public void resize(int newSize) {
        reserve(newSize);
        size = newSize;
    }

    /** Makes {@link #array()} at least so long. */
    public void reserve(int length) {
        if (length > values.length) {
            values = Arrays.copyOf(values, Math.max(length, 2 * values.length));
        }
    }

    public void fill(int newSize, int value) {
        resize(newSize);
        Arrays.fill(values, 0, newSize, value);
    }

    public void clear() {
        size = 0;
    }

    /** Replaces each number by the sum up to it. */
    void accumulate() {
        for (int i = 1; i < size; i++) {
            values[i] += values[i - 1];
        }
    }
}
