/** The features of a MaxSAT formula's soft clauses. */
@Internal
@NullMarked
package org.cnftune.features.maxsat;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
