/** The local search that chooses which variables to negate. */
@NullMarked
package org.cnftune.ordering.localsearch;

import org.jspecify.annotations.NullMarked;
