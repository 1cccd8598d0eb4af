/** The engine for lanes, on LINER-LIB and beside the one-hub engine. */
@NullMarked
package org.feedernet.benchmarks.lanes;

import org.jspecify.annotations.NullMarked;
