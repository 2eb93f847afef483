/** The built-in solver: its options, its search and its limits. */
@Internal
@NullMarked
package org.cnftune.solver.sat4j;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
