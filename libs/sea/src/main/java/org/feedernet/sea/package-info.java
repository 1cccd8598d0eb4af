/** Sea distances and paths between ports, from their coordinates, and the coastlines that a map needs. Works offline, on a chart that is loaded at first use. */
@Api
@NullMarked
package org.feedernet.sea;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
