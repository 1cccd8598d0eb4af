/** The events between the services. Each carries whole state with a number that only grows, so a repeat or a late one changes nothing. */
@Api
@NullMarked
package org.feedernet.messaging.events;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
