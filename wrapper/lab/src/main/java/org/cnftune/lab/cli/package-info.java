/** The commands that the lab adds to the command line. */
@NullMarked
package org.cnftune.lab.cli;

import org.jspecify.annotations.NullMarked;
