/** Policies that delete learnt clauses: three tiers, and CrystalBall's forests. */
@Internal
@NullMarked
package org.cnftune.clauses.deletion;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
