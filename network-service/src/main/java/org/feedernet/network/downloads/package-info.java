/** Plans and cases as files for spreadsheets and map programs. */
@NullMarked
package org.feedernet.network.downloads;

import org.jspecify.annotations.NullMarked;
