/** Cargo between any two terminals: closed rotations, the cargo's paths over them, and the evaluator of both. */
@Internal
@NullMarked
package org.feedernet.model.lanes;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
