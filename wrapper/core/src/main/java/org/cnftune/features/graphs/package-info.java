/** Degrees and weights in the graphs of clauses, variables and implications. */
@Internal
@NullMarked
package org.cnftune.features.graphs;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
