/** Seeded families of formulas, for demos and studies. */
@NullMarked
package org.cnftune.families;

import org.jspecify.annotations.NullMarked;
