/** The web app and the report page, in headless Chromium against the real system. */
@NullMarked
package org.feedernet.system.web;

import org.jspecify.annotations.NullMarked;
