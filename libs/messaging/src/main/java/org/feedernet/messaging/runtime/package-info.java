/** What events and jobs both stand on: the messaging schema, background loops and the trace id. */
@NullMarked
package org.feedernet.messaging.runtime;

import org.jspecify.annotations.NullMarked;
