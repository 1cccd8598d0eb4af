/** The rules on sulphur and greenhouse gases, and what they add to the price of a tonne of fuel. */
@Internal
@NullMarked
package org.feedernet.model.fuel;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
