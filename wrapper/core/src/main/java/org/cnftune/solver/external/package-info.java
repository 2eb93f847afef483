/** The solvers that are known by name, and how a program is found and called. */
@NullMarked
package org.cnftune.solver.external;

import org.jspecify.annotations.NullMarked;
