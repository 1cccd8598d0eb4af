/** Reads the two routing problems: VRPSPDTL from a .vrpspd file, and feeder containership routing from a folder of tables. */
@NullMarked
package org.feedernet.files.routing;

import org.jspecify.annotations.NullMarked;
