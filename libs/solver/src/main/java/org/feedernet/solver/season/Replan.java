package org.feedernet.solver.season;

import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;

/**
 * The answer to new demand, or to a new revision of a case.
 *
 * @param plan the best plan if one is needed; otherwise the network in force, costed and sailed under the new demand
 * @param repriced whether the network in force is kept, but the case now costs it differently for the same cargo
 */
public record Replan(Plan plan, boolean needed, Explanation explanation, boolean repriced) {}
