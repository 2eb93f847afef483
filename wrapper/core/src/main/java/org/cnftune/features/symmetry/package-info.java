/** An estimate of symmetry by colour refinement. */
@Internal
@NullMarked
package org.cnftune.features.symmetry;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
