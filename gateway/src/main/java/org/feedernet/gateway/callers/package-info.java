/** Who is calling, and in which role. */
@NullMarked
package org.feedernet.gateway.callers;

import org.jspecify.annotations.NullMarked;
