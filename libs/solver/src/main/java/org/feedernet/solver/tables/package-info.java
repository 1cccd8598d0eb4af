/** What the search and the proof share: a design problem as primitive arrays, and the best design so far. */
@NullMarked
package org.feedernet.solver.tables;

import org.jspecify.annotations.NullMarked;
