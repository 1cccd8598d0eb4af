package org.feedernet.network.versions;

/** Told within the service when a version has been stored. */
public record NewVersion(String caseId, int generation, PlannedNetwork network) {}
