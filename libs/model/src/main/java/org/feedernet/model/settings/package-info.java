/** Every setting of a case: its name, default, meaning and valid values. */
@NullMarked
package org.feedernet.model.settings;

import org.jspecify.annotations.NullMarked;
