package org.feedernet.model.routing;

import java.util.List;

/** Routes by node number, without the depot. */
public record RoutingSolution(double cost, List<List<Integer>> routes) {}
