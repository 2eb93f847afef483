/** An estimate of symmetry by colour refinement. */
@NullMarked
package org.cnftune.features.symmetry;

import org.jspecify.annotations.NullMarked;
