/** Heuristics that give variables new numbers. */
@NullMarked
package org.cnftune.ordering.numbering;

import org.jspecify.annotations.NullMarked;
