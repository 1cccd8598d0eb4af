/** Storing a case, whole or a few settings at a time. Every change is a new revision. */
@NullMarked
package org.feedernet.network.revisions;

import org.jspecify.annotations.NullMarked;
