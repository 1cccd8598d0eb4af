/** The way of a request: admitted at the entrance, then passed to the service that answers it. */
@NullMarked
package org.feedernet.gateway.forwarding;

import org.jspecify.annotations.NullMarked;
