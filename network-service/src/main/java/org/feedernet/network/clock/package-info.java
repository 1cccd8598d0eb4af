/** The planning date: today for a live case, moved through the API for a replay, and only ever forward. */
@NullMarked
package org.feedernet.network.clock;

import org.jspecify.annotations.NullMarked;
