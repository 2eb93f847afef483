/** Tests of the answers that no model confirms. */
@NullMarked
package org.cnftune.app.soundness;

import org.jspecify.annotations.NullMarked;
