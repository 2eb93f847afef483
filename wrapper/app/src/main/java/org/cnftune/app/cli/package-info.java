/** The command line: one class per command. */
@NullMarked
package org.cnftune.app.cli;

import org.jspecify.annotations.NullMarked;
