/** Volumes of cargo: for one week, week by week, and with their uncertainty. */
@Api
@NullMarked
package org.feedernet.model.demand;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
