/** Records a run of Sat4j, and labels its clauses by the trimmed proof. */
@Internal
@NullMarked
package org.cnftune.clauses.tracing;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
