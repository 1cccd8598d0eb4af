/** Reads the two routing problems: VRPSPDTL from a .vrpspd file, and feeder containership routing from a folder of tables. */
@Api
@NullMarked
package org.feedernet.files.routing;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
