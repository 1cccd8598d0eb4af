/** Season plans and studies on the published weekly table, beside the thesis's search and its figures. */
@NullMarked
package org.feedernet.benchmarks.seasons;

import org.jspecify.annotations.NullMarked;
