/** Designs for LINER-LIB's single-hub instances, beside the best published profits. */
@NullMarked
package org.feedernet.benchmarks.linerlib;

import org.jspecify.annotations.NullMarked;
