package org.feedernet.solver.search;

import java.util.SplittableRandom;

/** The customers that a ruin has removed and that wait to be inserted, each at most once. */
final class Unassigned {
    private final Customers customers;
    private final int[] list;
    private final double[] keys;
    private final boolean[] present;
    private int size;

    Unassigned(Customers customers) {
        this.customers = customers;
        list = new int[customers.count()];
        keys = new double[customers.count()];
        present = new boolean[customers.distance().length];
    }

    int size() {
        return size;
    }

    int get(int index) {
        return list[index];
    }

    void add(int customer) {
        if (!present[customer] && !customers.optional()[customer]) {
            present[customer] = true;
            list[size++] = customer;
        }
    }

    void remove(int customer) {
        for (int i = 0; present[customer]; i++) {
            if (list[i] == customer) {
                list[i] = list[--size];
                present[customer] = false;
            }
        }
    }

    void clear() {
        while (size > 0) {
            present[list[--size]] = false;
        }
    }

    /** At random, largest first, farthest first or nearest first, in the ratio 4:4:2:1. */
    void shuffle(SplittableRandom random) {
        int order = random.nextInt(11);
        for (int i = 0; i < size; i++) {
            int customer = list[i];
            double key;
            if (order < 4) {
                key = random.nextDouble();
            } else if (order < 8) {
                key = -Math.max(customers.delivery()[customer], customers.pickup()[customer]);
            } else {
                double distance = customers.distance()[customers.depotOf()[customer]][customer];
                key = order < 10 ? -distance : distance;
            }
            int place = i;
            for (; place > 0 && keys[place - 1] > key; place--) {
                keys[place] = keys[place - 1];
                list[place] = list[place - 1];
            }
            keys[place] = key;
            list[place] = customer;
        }
    }
}
