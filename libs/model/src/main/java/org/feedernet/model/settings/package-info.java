/** Every setting of a case: its name, default, meaning and valid values. */
@Api
@NullMarked
package org.feedernet.model.settings;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
