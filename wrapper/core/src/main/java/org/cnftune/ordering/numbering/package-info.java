/** Heuristics that give variables new numbers. */
@Internal
@NullMarked
package org.cnftune.ordering.numbering;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
