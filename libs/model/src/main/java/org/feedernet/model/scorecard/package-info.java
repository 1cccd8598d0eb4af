/** Planned against actual cost and overflow, for the weeks that have sailed. */
@Internal
@NullMarked
package org.feedernet.model.scorecard;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
