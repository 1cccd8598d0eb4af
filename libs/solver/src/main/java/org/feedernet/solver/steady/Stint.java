package org.feedernet.solver.steady;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.design.Service;

/** The services that sail from a day on, until the next stint begins. */
record Stint(LocalDate start, List<Service> services) {}
