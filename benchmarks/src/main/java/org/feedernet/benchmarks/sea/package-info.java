/** Our sea distances against published tables, beside the great circle; what they do to a design's cost; their speed. */
@NullMarked
package org.feedernet.benchmarks.sea;

import org.jspecify.annotations.NullMarked;
