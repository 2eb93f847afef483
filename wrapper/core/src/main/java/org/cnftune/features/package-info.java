/** Structural features of a formula, after Alfonso and Manthey (2014). */
@NullMarked
package org.cnftune.features;

import org.jspecify.annotations.NullMarked;
