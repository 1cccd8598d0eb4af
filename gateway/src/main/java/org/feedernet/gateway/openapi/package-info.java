/** The one OpenAPI document, put together from the route table and each service's own. */
@NullMarked
package org.feedernet.gateway.openapi;

import org.jspecify.annotations.NullMarked;
