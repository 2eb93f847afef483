/** Degrees and weights in the graphs of clauses, variables and implications. */
@NullMarked
package org.cnftune.features.graphs;

import org.jspecify.annotations.NullMarked;
