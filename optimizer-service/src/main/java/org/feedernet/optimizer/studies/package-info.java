/** Studies of a stored case. Their runs go out through Kafka, and any optimizer solves them beside its live work. */
@NullMarked
package org.feedernet.optimizer.studies;

import org.jspecify.annotations.NullMarked;
