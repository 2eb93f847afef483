/** Collects the formulas that a command hands to its solver. */
@NullMarked
package org.cnftune.app.capture;

import org.jspecify.annotations.NullMarked;
