/** What is known of a learnt clause, computed by the same code in tracing and in solving. */
@Internal
@NullMarked
package org.cnftune.clauses.features;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
