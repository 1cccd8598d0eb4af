/** The rules that spend money, as pure functions of a case's book. They know nothing of the database, HTTP or the time of day. */
@NullMarked
package org.feedernet.network.rules;

import org.jspecify.annotations.NullMarked;
