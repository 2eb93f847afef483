/** Collects feature values, and reduces a sequence of values to its statistics. */
@Internal
@NullMarked
package org.cnftune.features.statistics;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
