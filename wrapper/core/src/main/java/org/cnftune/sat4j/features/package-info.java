/** What is known of a learnt clause, computed by the same code in tracing and in solving. */
@NullMarked
package org.cnftune.sat4j.features;

import org.jspecify.annotations.NullMarked;
