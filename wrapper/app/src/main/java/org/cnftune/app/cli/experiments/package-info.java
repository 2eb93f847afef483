/** The commands that start, follow and score experiments in an output folder. */
@NullMarked
package org.cnftune.app.cli.experiments;

import org.jspecify.annotations.NullMarked;
