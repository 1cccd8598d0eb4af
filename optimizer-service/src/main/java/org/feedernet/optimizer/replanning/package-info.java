/** Live replanning: any change to a case's inputs is recorded as a job, which plans for the newest of them. */
@NullMarked
package org.feedernet.optimizer.replanning;

import org.jspecify.annotations.NullMarked;
