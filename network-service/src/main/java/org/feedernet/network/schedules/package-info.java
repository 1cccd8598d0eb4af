/** The network in force as dated sailings, which the DCSA routes and the capacity route both read. */
@NullMarked
package org.feedernet.network.schedules;

import org.jspecify.annotations.NullMarked;
