/** The one JSON set-up of the command, the HTTP API and the events. */
@Api
@NullMarked
package org.feedernet.files.json;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
