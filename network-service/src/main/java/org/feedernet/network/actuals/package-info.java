/** The cargo that really came, and how the versions fared with it. */
@NullMarked
package org.feedernet.network.actuals;

import org.jspecify.annotations.NullMarked;
