/** Files, text and threads, as cnftune's packages share them. */
@Internal
@NullMarked
package org.cnftune.internal;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
