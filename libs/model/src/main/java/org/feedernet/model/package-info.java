/** The domain of feeder network planning, in plain Java: what every other module speaks of. */
@Api
@NullMarked
package org.feedernet.model;

import org.jspecify.annotations.NullMarked;
