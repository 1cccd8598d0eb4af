/** The events between the services. Each carries whole state with a number that only grows, so a repeat or a late one changes nothing. */
@NullMarked
package org.feedernet.messaging.events;

import org.jspecify.annotations.NullMarked;
