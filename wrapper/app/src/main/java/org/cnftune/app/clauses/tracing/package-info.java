/** Records a run of Sat4j, and labels its clauses by the trimmed proof. */
@NullMarked
package org.cnftune.app.clauses.tracing;

import org.jspecify.annotations.NullMarked;
