/** Files, text and threads, as cnftune's packages share them. */
@NullMarked
package org.cnftune.internal;

import org.jspecify.annotations.NullMarked;
