/** DRAT proofs, as text and in binary: renaming, checking and trimming them. */
@Internal
@NullMarked
package org.cnftune.solver.proofs;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
