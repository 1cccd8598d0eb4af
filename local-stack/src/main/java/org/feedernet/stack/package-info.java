/** Real Kafka, real PostgreSQL and the four services, started in place and kept running, for {@code up}, tests and benchmarks. */
@NullMarked
package org.feedernet.stack;

import org.jspecify.annotations.NullMarked;
