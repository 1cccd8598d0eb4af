/** Reads time series from tables as statistics offices and port authorities publish them. */
@NullMarked
package org.feedernet.files.series;

import org.jspecify.annotations.NullMarked;
