package org.feedernet.solver.search;

final class Tune {
    static double get(String name, double otherwise) {
        return Double.parseDouble(System.getProperty(name, "" + otherwise));
    }
}
