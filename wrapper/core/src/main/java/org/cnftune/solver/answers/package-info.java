/** What a solver claims, read from its output and from how it ended. */
@Internal
@NullMarked
package org.cnftune.solver.answers;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
