/** The feedernet command: its entry point and the options that subcommands share. */
@NullMarked
package org.feedernet.cli;

import org.jspecify.annotations.NullMarked;
