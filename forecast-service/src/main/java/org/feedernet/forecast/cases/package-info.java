/** This service's copy of each case and of its planning state, kept up to date from network-service's events. */
@NullMarked
package org.feedernet.forecast.cases;

import org.jspecify.annotations.NullMarked;
