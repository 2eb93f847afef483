/** The recursive weight heuristic. */
@NullMarked
package org.cnftune.features.rwh;

import org.jspecify.annotations.NullMarked;
