/** The one JSON set-up of the command, the HTTP API and the events. */
@NullMarked
package org.feedernet.files.json;

import org.jspecify.annotations.NullMarked;
