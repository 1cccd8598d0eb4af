/** The two routing problems, their solutions, and the plain check of a solution. */
@NullMarked
package org.feedernet.model.routing;

import org.jspecify.annotations.NullMarked;
