/** Events between the services: the outbox that sends them, and the inbox that hands each to its handler once. */
@NullMarked
package org.feedernet.messaging;

import org.jspecify.annotations.NullMarked;
