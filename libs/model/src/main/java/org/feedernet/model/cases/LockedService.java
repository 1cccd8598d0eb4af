package org.feedernet.model.cases;

import java.util.List;

/** A row of {@code locked-services}: a rotation that every design must sail as it is, with all its terminals' cargo. */
public record LockedService(String shipType, List<String> calls) {}
