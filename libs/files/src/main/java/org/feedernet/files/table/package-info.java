/** Tables as people save them (CSV in any encoding, workbooks, JSON rows), read into typed and checked rows. */
@NullMarked
package org.feedernet.files.table;

import org.jspecify.annotations.NullMarked;
