/** Who is calling: keys, OIDC tokens, roles and rate limits. */
@NullMarked
package org.feedernet.gateway.access;

import org.jspecify.annotations.NullMarked;
