/** Reads time series from tables as statistics offices and port authorities publish them. */
@Api
@NullMarked
package org.feedernet.files.series;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
