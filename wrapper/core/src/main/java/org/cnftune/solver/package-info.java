/** Solvers, and the one path from a formula and a configuration to a checked run. */
@NullMarked
package org.cnftune.solver;

import org.jspecify.annotations.NullMarked;
