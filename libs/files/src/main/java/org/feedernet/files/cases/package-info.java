/** Cases, weekly tables and designs: read with every error reported, and written back. */
@NullMarked
package org.feedernet.files.cases;

import org.jspecify.annotations.NullMarked;
