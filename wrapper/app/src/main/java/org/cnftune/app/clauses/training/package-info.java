/** Trains a deletion policy on traces, and tests its forests on held-out formulas. */
@NullMarked
package org.cnftune.app.clauses.training;

import org.jspecify.annotations.NullMarked;
