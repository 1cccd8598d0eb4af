/** The audit trail: who changed what, and who was refused. */
@NullMarked
package org.feedernet.gateway.audit;

import org.jspecify.annotations.NullMarked;
