/** DRAT proofs, as text and in binary: renaming, checking and trimming them. */
@NullMarked
package org.cnftune.proof;

import org.jspecify.annotations.NullMarked;
