/** Collects feature values, and reduces a sequence of values to its statistics. */
@NullMarked
package org.cnftune.features.statistics;

import org.jspecify.annotations.NullMarked;
