/** Stored cases: their revisions, and the state that the other services plan from. */
@NullMarked
package org.feedernet.network.cases;

import org.jspecify.annotations.NullMarked;
