/** New versions and charter decisions, as a list and as server-sent events. */
@NullMarked
package org.feedernet.gateway.notifications;

import org.jspecify.annotations.NullMarked;
