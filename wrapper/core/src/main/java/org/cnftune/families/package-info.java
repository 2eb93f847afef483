/**
 * Seeded families of formulas, as material for demos and studies. Not part of the library's API.
 */
@NullMarked
package org.cnftune.families;

import org.jspecify.annotations.NullMarked;
