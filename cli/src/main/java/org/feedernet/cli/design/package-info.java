/** The commands that make one design, or cost a given one. */
@NullMarked
package org.feedernet.cli.design;

import org.jspecify.annotations.NullMarked;
