/** The whole system under {@code feedernet up}: its start, its memory, and the time from demand to version. */
@NullMarked
package org.feedernet.benchmarks.system;

import org.jspecify.annotations.NullMarked;
