/** The optimizer's own durable copy of what it plans from, kept up to date by events. */
@NullMarked
package org.feedernet.optimizer.inputs;

import org.jspecify.annotations.NullMarked;
