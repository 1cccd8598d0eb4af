package org.feedernet.solver.study;

import java.util.Map;

/**
 * One combination of a study's varied settings.
 *
 * @param number counted from 1; the last setting varies fastest
 * @param key equal for runs of one study that mean the same, and so need solving only once
 */
public record StudyRun(int number, Map<String, String> settings, String key) {}
