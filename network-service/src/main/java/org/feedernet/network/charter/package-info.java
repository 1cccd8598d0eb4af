/** The ledger of charter decisions: planned, issued once, corrected but never erased, and confirmed or declined. */
@NullMarked
package org.feedernet.network.charter;

import org.jspecify.annotations.NullMarked;
