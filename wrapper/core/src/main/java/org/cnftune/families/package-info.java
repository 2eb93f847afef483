/** Seeded families of formulas, for demos and studies. */
@Internal
@NullMarked
package org.cnftune.families;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
