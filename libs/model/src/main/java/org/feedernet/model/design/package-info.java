/** A design problem, and its answer: services with their loads, timetables and costs. */
@NullMarked
package org.feedernet.model.design;

import org.jspecify.annotations.NullMarked;
