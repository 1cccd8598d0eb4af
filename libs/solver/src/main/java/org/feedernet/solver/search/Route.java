package org.feedernet.solver.search;

import java.util.Arrays;

/**
 * A route in the making. Stops 0 and {@code size + 1} are the depot, and leg {@code i} leaves stop {@code i}. A delivery
 * raises the load on the legs before its visit and a pickup on those after, so the peak with one more visit follows
 * from the highest load on either side.
 */
@Deprecated
public final class Route {
    private static final int SPARE = 4;

    private final double[][] distances;
    private final double[] sums;
    private final Quote quote = new Quote();

    int slot;
    int depot;
    int size;
    int depotCalls;
    int[] stops = new int[16];
    double[] delivery = new double[16];
    double[] pickup = new double[16];
    double[] leg = new double[16];

    /** The highest load in the loop up to and including each leg. */
    double[] peakBefore = new double[16];

    /** The highest load in the loop from each leg on. */
    double[] peakAfter = new double[16];

    double distance;
    double peak;

    /** A load for which the vehicle is chosen while the route is rebuilt, though it is not on board yet. */
    double reserve;

    private long signature;

    public Route(Customers customers, int sumCount) {
        distances = customers.distance();
        sums = new double[sumCount];
    }

    public int depot() {
        return depot;
    }

    /** The stops between the two ends, further depot calls included. */
    public int size() {
        return size;
    }

    public int stop(int index) {
        return stops[index];
    }

    public double delivery(int index) {
        return delivery[index];
    }

    public double pickup(int index) {
        return pickup[index];
    }

    public double distance() {
        return distance;
    }

    public double peak() {
        return peak;
    }

    /** The cost rules' own summary of the route. */
    public double[] sums() {
        return sums;
    }

    /** The cost rules' own hash of the route. */
    public long signature() {
        return signature;
    }

    public void sign(long hash) {
        signature = hash;
    }

    public Quote quote() {
        return quote;
    }

    /** Makes this a copy of the other route with one more visit, for rules that need the whole order of stops. */
    public void preview(Route other, Insertion visit) {
        copyFrom(other);
        apply(visit);
        measure();
    }

    void open(int from) {
        depot = from;
        size = 0;
        reserve = 0;
        tidy();
        measure();
    }

    void apply(Insertion visit) {
        if (visit.topUp) {
            delivery[visit.after] += visit.delivery;
            pickup[visit.after] += visit.pickup;
            return;
        }
        if (visit.after > size) {
            append(depot, 0, 0);
        }
        insert(visit.after + 1, visit.customer, visit.delivery, visit.pickup);
    }

    void append(int stop, double delivered, double pickedUp) {
        insert(size + 1, stop, delivered, pickedUp);
    }

    /** Marks a stop for {@link #tidy} to remove. */
    void strike(int index) {
        stops[index] = -1;
    }

    /** Removes the struck stops, and the depot calls that no longer lie between two loops. */
    void tidy() {
        int kept = 0;
        stops[0] = depot;
        for (int i = 1; i <= size; i++) {
            if (stops[i] >= 0 && (stops[i] != depot || stops[kept] != depot)) {
                kept++;
                stops[kept] = stops[i];
                delivery[kept] = delivery[i];
                pickup[kept] = pickup[i];
            }
        }
        size = kept > 0 && stops[kept] == depot ? kept - 1 : kept;
        close();
    }

    /** Reverses the stops from one index to another. */
    void reverse(int first, int last) {
        for (int i = first, j = last; i < j; i++, j--) {
            int stop = stops[i];
            stops[i] = stops[j];
            stops[j] = stop;
            swap(delivery, i, j);
            swap(pickup, i, j);
        }
    }

    /** -1 where the customer is not visited. */
    int indexOf(int customer) {
        for (int i = 1; i <= size; i++) {
            if (stops[i] == customer) {
                return i;
            }
        }
        return -1;
    }

    /** Brings distances and loads up to date with the stops. */
    void measure() {
        double[] load = peakAfter;
        double toDeliver = 0;
        for (int i = size; i >= 0; i--) {
            toDeliver = stops[i + 1] == depot ? 0 : toDeliver + delivery[i + 1];
            load[i] = toDeliver;
        }
        double pickedUp = 0;
        double high = 0;
        double highest = reserve;
        double length = 0;
        depotCalls = 0;
        for (int i = 0; i <= size; i++) {
            if (stops[i] == depot) {
                pickedUp = 0;
                high = 0;
                depotCalls++;
            } else {
                pickedUp += pickup[i];
            }
            load[i] += pickedUp;
            high = higher(high, load[i]);
            highest = higher(highest, high);
            peakBefore[i] = high;
            leg[i] = distances[stops[i]][stops[i + 1]];
            length += leg[i];
        }
        for (int i = size - 1; i >= 0; i--) {
            if (stops[i + 1] != depot) {
                peakAfter[i] = higher(load[i], peakAfter[i + 1]);
            }
        }
        leg[size + 1] = 0;
        peakBefore[size + 1] = 0;
        peakAfter[size + 1] = 0;
        peak = highest;
        distance = length;
    }

    void copyFrom(Route other) {
        int length = other.size + 3;
        makeRoom(other.size);
        slot = other.slot;
        depot = other.depot;
        size = other.size;
        depotCalls = other.depotCalls;
        distance = other.distance;
        peak = other.peak;
        reserve = other.reserve;
        signature = other.signature;
        quote.copyFrom(other.quote);
        System.arraycopy(other.stops, 0, stops, 0, length);
        System.arraycopy(other.delivery, 0, delivery, 0, length);
        System.arraycopy(other.pickup, 0, pickup, 0, length);
        System.arraycopy(other.leg, 0, leg, 0, length);
        System.arraycopy(other.peakBefore, 0, peakBefore, 0, length);
        System.arraycopy(other.peakAfter, 0, peakAfter, 0, length);
        System.arraycopy(other.sums, 0, sums, 0, sums.length);
    }

    Tour toTour() {
        return new Tour(
                quote.type,
                quote.units,
                quote.cost,
                Arrays.copyOfRange(stops, 1, size + 1),
                Arrays.copyOfRange(delivery, 1, size + 1),
                Arrays.copyOfRange(pickup, 1, size + 1));
    }

    /** Faster than {@code Math.max}, which handles NaN and signed zeros. Loads have neither. */
    static double higher(double first, double second) {
        return first > second ? first : second;
    }

    private void insert(int index, int stop, double delivered, double pickedUp) {
        makeRoom(size + 1);
        for (int i = size; i >= index; i--) {
            stops[i + 1] = stops[i];
            delivery[i + 1] = delivery[i];
            pickup[i + 1] = pickup[i];
        }
        stops[index] = stop;
        delivery[index] = delivered;
        pickup[index] = pickedUp;
        size++;
        close();
    }

    /** The depot is written twice at the end, so that a visit between the two can open a further loop. */
    private void close() {
        stops[size + 1] = depot;
        stops[size + 2] = depot;
    }

    private void makeRoom(int visits) {
        if (visits + SPARE > stops.length) {
            int length = 2 * (visits + SPARE);
            stops = Arrays.copyOf(stops, length);
            delivery = Arrays.copyOf(delivery, length);
            pickup = Arrays.copyOf(pickup, length);
            leg = Arrays.copyOf(leg, length);
            peakBefore = Arrays.copyOf(peakBefore, length);
            peakAfter = Arrays.copyOf(peakAfter, length);
        }
    }

    private static void swap(double[] values, int i, int j) {
        double value = values[i];
        values[i] = values[j];
        values[j] = value;
    }
}
