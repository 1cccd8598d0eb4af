/** A case: one line's ports, ships, limits, demand and history. Each record is a row of the table it is named for. */
@Api
@NullMarked
package org.feedernet.model.cases;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
