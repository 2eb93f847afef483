/** The recursive weight heuristic. */
@Internal
@NullMarked
package org.cnftune.features.rwh;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
