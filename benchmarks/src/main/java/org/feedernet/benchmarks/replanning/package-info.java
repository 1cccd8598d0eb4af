/** Replays of the Black Sea case on the published year and on generated ones. */
@NullMarked
package org.feedernet.benchmarks.replanning;

import org.jspecify.annotations.NullMarked;
