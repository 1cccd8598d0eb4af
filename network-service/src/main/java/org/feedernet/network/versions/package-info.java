/** The versions of a case's plan: made from the optimizer's answers, then approved or rejected, later superseded. */
@NullMarked
package org.feedernet.network.versions;

import org.jspecify.annotations.NullMarked;
