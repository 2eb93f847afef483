/** AND gates, blocked AND gates and exactly-one constraints. */
@Internal
@NullMarked
package org.cnftune.features.gates;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
