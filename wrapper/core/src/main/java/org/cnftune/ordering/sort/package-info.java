/** Stable sorts of clauses and literals by score, highest first. */
@NullMarked
package org.cnftune.ordering.sort;

import org.jspecify.annotations.NullMarked;
