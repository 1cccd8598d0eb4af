/** A design problem, and its answer: services with their loads, timetables and costs. */
@Api
@NullMarked
package org.feedernet.model.design;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
