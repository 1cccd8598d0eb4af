/** Measurements beside peers and baselines: one subcommand and one package for each topic. */
@NullMarked
package org.feedernet.benchmarks;

import org.jspecify.annotations.NullMarked;
