/** Scenarios: other assumptions or services, kept under a name, planned by the optimizer and proposed as versions. */
@NullMarked
package org.feedernet.network.scenarios;

import org.jspecify.annotations.NullMarked;
