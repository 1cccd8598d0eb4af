/** Runs the rules on the stored cases. */
@NullMarked
package org.feedernet.network.books;

import org.jspecify.annotations.NullMarked;
