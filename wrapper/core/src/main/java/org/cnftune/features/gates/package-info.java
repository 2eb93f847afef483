/** AND gates, blocked AND gates and exactly-one constraints. */
@NullMarked
package org.cnftune.features.gates;

import org.jspecify.annotations.NullMarked;
