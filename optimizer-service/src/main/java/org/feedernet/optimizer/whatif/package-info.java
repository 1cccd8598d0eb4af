/** A planner's questions about one design: what would this cost, and what is best around these services? Neither changes the case. */
@NullMarked
package org.feedernet.optimizer.whatif;

import org.jspecify.annotations.NullMarked;
