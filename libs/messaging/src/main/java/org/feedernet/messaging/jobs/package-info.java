/** Durable background work, recorded in the caller's transaction and leased by any instance of the service. */
@NullMarked
package org.feedernet.messaging.jobs;

import org.jspecify.annotations.NullMarked;
