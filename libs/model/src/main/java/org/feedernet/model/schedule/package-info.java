/** A plan as dated voyages in the ports' own time. The timetable, DCSA, the workbook and the calendar all read them here. */
@Internal
@NullMarked
package org.feedernet.model.schedule;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
