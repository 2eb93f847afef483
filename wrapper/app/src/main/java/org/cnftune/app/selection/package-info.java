/** Picks a solver and ordering for each formula from its features, with random forests. */
@NullMarked
package org.cnftune.app.selection;

import org.jspecify.annotations.NullMarked;
