/** Orderings: the parameters that say how to write a formula, and how they are applied. */
@NullMarked
package org.cnftune.ordering;

import org.jspecify.annotations.NullMarked;
