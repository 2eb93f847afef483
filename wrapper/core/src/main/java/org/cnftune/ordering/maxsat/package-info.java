/** The criteria that weights add to the paper's, and their scores. */
@Internal
@NullMarked
package org.cnftune.ordering.maxsat;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
