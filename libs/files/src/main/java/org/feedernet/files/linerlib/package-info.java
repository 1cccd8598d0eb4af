/** The single-hub instances of the LINER-LIB benchmark, turned into ordinary cases. */
@Api
@NullMarked
package org.feedernet.files.linerlib;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
