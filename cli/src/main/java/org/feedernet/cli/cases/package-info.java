/** The commands that start, check and import a case. */
@NullMarked
package org.feedernet.cli.cases;

import org.jspecify.annotations.NullMarked;
