/** Cases, weekly tables and designs: read with every error reported, and written back. */
@Api
@NullMarked
package org.feedernet.files.cases;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
