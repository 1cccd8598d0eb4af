/** A stream of booking notifications and a large upload, against a running system. */
@NullMarked
package org.feedernet.benchmarks.bookings;

import org.jspecify.annotations.NullMarked;
