/** Volumes of cargo: for one week, week by week, and with their uncertainty. */
@NullMarked
package org.feedernet.model.demand;

import org.jspecify.annotations.NullMarked;
