/** Periods as published tables lay them out: in a year's column and a month's, by fiscal year, or across the columns. */
@Internal
@NullMarked
package org.feedernet.files.periods;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
