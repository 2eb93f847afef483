/** The solvers that are known by name, and how a program is found and called. */
@Internal
@NullMarked
package org.cnftune.solver.external;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
