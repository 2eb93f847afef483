/** What a search minimises, and on which formulas. */
@NullMarked
package org.cnftune.app.tuning.problem;

import org.jspecify.annotations.NullMarked;
