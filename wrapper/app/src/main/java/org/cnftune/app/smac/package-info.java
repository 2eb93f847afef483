/** Everything that touches SMAC's classes. */
@NullMarked
package org.cnftune.app.smac;

import org.jspecify.annotations.NullMarked;
