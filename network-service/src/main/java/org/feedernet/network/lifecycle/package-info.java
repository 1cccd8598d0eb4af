/** Copying, archiving and deleting a case. */
@NullMarked
package org.feedernet.network.lifecycle;

import org.jspecify.annotations.NullMarked;
