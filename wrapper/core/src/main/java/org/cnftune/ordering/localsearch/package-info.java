/** The local search that chooses which variables to negate. */
@Internal
@NullMarked
package org.cnftune.ordering.localsearch;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
