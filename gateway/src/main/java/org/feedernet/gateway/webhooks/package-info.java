/** Notifications posted to other systems, signed, and retried until they arrive. */
@NullMarked
package org.feedernet.gateway.webhooks;

import org.jspecify.annotations.NullMarked;
