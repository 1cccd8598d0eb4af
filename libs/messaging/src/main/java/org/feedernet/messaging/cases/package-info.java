/** What every service does to its tables when a case is deleted or copied. */
@NullMarked
package org.feedernet.messaging.cases;

import org.jspecify.annotations.NullMarked;
