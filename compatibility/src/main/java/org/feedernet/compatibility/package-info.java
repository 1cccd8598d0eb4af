/** Describes what a build offers and stores, and holds that against the baselines in {@code compatibility/releases}. */
@NullMarked
package org.feedernet.compatibility;

import org.jspecify.annotations.NullMarked;
