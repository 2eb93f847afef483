/** Policies that delete learnt clauses: three tiers, and CrystalBall's forests. */
@NullMarked
package org.cnftune.sat4j.deletion;

import org.jspecify.annotations.NullMarked;
