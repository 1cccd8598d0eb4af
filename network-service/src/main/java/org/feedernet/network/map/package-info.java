/** What the web app draws: ports, coastlines and the sea paths of a version's services. */
@NullMarked
package org.feedernet.network.map;

import org.jspecify.annotations.NullMarked;
