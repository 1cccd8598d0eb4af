/** Figures that can be read but cannot be right. Each gets a warning with the likely slip and value; none is changed or refused. */
@Internal
@NullMarked
package org.feedernet.files.doubts;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
