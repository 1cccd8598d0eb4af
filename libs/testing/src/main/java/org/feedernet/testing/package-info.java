/** What the tests of one service share: a real PostgreSQL, requests as the gateway makes them, and events without Kafka. */
@NullMarked
package org.feedernet.testing;

import org.jspecify.annotations.NullMarked;
