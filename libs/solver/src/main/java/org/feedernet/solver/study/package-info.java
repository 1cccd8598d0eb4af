/** What-if studies: every combination of some settings, each solved and compared. Runs are plain records, so they can be solved anywhere. */
@Api
@NullMarked
package org.feedernet.solver.study;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
