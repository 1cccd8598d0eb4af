/** The plain evaluator: slow, simple, and the truth that every solver's result must pass. */
@NullMarked
package org.feedernet.model.costing;

import org.jspecify.annotations.NullMarked;
