/** The library: formulas, orderings, solver runs, scores and features. */
@NullMarked
package org.cnftune;

import org.jspecify.annotations.NullMarked;
