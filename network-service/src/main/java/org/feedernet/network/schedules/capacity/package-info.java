/** Whether the network in force has room for more cargo, beside what is forecast and booked. */
@NullMarked
package org.feedernet.network.schedules.capacity;

import org.jspecify.annotations.NullMarked;
