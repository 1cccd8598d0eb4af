/** Backup and restore of the four databases, over JDBC, so that neither needs PostgreSQL's own tools. */
@NullMarked
package org.feedernet.stack.backup;

import org.jspecify.annotations.NullMarked;
