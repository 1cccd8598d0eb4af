/** What fills a ship: its load limits, what cargo takes of each, and the load on board along a rotation. */
@Internal
@NullMarked
package org.feedernet.model.load;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
