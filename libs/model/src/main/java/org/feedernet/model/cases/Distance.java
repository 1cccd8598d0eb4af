package org.feedernet.model.cases;

import java.util.List;

/**
 * A row of {@code distances}, between ports. It serves both directions unless the other is given.
 *
 * @param via the canals and straits on the way
 */
public record Distance(String from, String to, double nauticalMiles, List<String> via) {}
