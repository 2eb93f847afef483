/** The options that a solver says it has, read from its own help text. */
@NullMarked
package org.cnftune.solver.options;

import org.jspecify.annotations.NullMarked;
