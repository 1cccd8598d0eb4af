/** The table of public routes: which service answers each, and who may call it. */
@NullMarked
package org.feedernet.gateway.routes;

import org.jspecify.annotations.NullMarked;
