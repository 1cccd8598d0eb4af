/** Results as tables for the terminal, CSV, workbooks and GeoJSON. A user's text never becomes a formula. */
@Api
@NullMarked
package org.feedernet.files.output;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
