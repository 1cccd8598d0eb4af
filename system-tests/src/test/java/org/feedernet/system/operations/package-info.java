/** What an operator relies on: survival of faults, several instances, dead letters, monitoring, backups and the release. */
@NullMarked
package org.feedernet.system.operations;

import org.jspecify.annotations.NullMarked;
