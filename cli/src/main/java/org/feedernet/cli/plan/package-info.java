/** The commands that plan seasons and compare what-if studies. */
@NullMarked
package org.feedernet.cli.plan;

import org.jspecify.annotations.NullMarked;
