/** The planning figures that operators watch in Prometheus. */
@NullMarked
package org.feedernet.network.metrics;

import org.jspecify.annotations.NullMarked;
