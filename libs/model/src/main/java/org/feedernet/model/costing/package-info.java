/** The plain evaluator: slow, simple, and the truth that every solver's result must pass. */
@Api
@NullMarked
package org.feedernet.model.costing;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
