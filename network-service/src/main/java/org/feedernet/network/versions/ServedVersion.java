package org.feedernet.network.versions;

import java.time.LocalDate;

/**
 * A version that took force.
 *
 * @param planId changes whenever its plan does
 */
public record ServedVersion(int number, LocalDate plannedOn, long planId) {}
