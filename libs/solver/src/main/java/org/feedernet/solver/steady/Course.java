package org.feedernet.solver.steady;

import java.util.ArrayList;
import java.util.List;
import org.feedernet.model.design.Rotation;

/** The network that sails in each segment of a timeline. */
record Course(List<List<Rotation>> networks) {

    List<Rotation> at(int segment) {
        return networks.get(segment);
    }

    int size() {
        return networks.size();
    }

    /** Those that are left when each of the others has taken one equal to it. */
    static List<Rotation> without(List<Rotation> rotations, List<Rotation> others) {
        List<Rotation> left = new ArrayList<>(rotations);
        others.forEach(left::remove);
        return left;
    }

    /** Whether two networks have the same services, in any order. */
    static boolean same(List<Rotation> one, List<Rotation> other) {
        return one.size() == other.size() && without(one, other).isEmpty();
    }
}
