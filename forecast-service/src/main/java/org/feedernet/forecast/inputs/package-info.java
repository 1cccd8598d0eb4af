/** What a forecast is made from besides the case: actuals, a planner's override, and the record of changes that await a forecast. */
@NullMarked
package org.feedernet.forecast.inputs;

import org.jspecify.annotations.NullMarked;
