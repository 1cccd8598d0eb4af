/** The rules of the network service and the optimizer, driven together without a running system. */
@NullMarked
package org.feedernet.system.ledger;

import org.jspecify.annotations.NullMarked;
