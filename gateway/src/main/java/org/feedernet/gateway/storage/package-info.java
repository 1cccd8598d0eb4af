/** Plain SQL on the gateway's own database. */
@NullMarked
package org.feedernet.gateway.storage;

import org.jspecify.annotations.NullMarked;
