/** What the four services share on HTTP: problem documents, paging and the gateway's token. */
@NullMarked
package org.feedernet.http;

import org.jspecify.annotations.NullMarked;
