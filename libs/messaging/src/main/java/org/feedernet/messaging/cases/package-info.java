/** What every service does to its tables when a case is deleted or copied. */
@Internal
@NullMarked
package org.feedernet.messaging.cases;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
