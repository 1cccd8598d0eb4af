/** Makes a case's forecast whenever its inputs change, stores it, and publishes it as weekly demand. */
@NullMarked
package org.feedernet.forecast.publishing;

import org.jspecify.annotations.NullMarked;
