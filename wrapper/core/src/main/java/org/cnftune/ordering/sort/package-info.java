/** Stable sorts of clauses and literals by score, highest first. */
@Internal
@NullMarked
package org.cnftune.ordering.sort;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
