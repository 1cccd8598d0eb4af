/** A step of the build: turns the published lanes and coastlines into the two small files that the router loads. */
@NullMarked
package org.feedernet.sea.packing;

import org.jspecify.annotations.NullMarked;
