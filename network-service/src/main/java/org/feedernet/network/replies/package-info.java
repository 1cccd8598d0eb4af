/** The routes that list charter decisions, and take planners' replies to them. */
@NullMarked
package org.feedernet.network.replies;

import org.jspecify.annotations.NullMarked;
