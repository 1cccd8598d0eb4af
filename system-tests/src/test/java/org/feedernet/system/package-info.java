/** The one real system that all system tests of a run share. Each test works on cases of its own. */
@NullMarked
package org.feedernet.system;

import org.jspecify.annotations.NullMarked;
