/** The two routing problems, their solutions, and the plain check of a solution. */
@Api
@NullMarked
package org.feedernet.model.routing;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
