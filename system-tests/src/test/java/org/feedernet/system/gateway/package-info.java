/** The gateway as its users meet it: keys, limits, notifications, schedules and the integration guide. */
@NullMarked
package org.feedernet.system.gateway;

import org.jspecify.annotations.NullMarked;
