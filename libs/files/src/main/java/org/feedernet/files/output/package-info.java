/** Results as tables for the terminal, CSV, workbooks and GeoJSON. A user's text never becomes a formula. */
@NullMarked
package org.feedernet.files.output;

import org.jspecify.annotations.NullMarked;
