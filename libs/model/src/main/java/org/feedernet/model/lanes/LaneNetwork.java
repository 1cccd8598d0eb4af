package org.feedernet.model.lanes;

import java.util.List;

/** All that is decided in a case with lanes: the services, and the cargo's paths over them. */
public record LaneNetwork(List<LaneRotation> services, List<CargoPath> paths) {}
