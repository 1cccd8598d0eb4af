/** The single-hub instances of the LINER-LIB benchmark, turned into ordinary cases. */
@NullMarked
package org.feedernet.files.linerlib;

import org.jspecify.annotations.NullMarked;
