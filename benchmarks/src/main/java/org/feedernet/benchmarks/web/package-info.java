/** How soon the web app's network view can be used, in headless Chromium against the real system. */
@NullMarked
package org.feedernet.benchmarks.web;

import org.jspecify.annotations.NullMarked;
