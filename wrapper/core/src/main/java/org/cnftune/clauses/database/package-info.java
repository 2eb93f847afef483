/** Sat4j's learnt clauses, with a record of how each is used. */
@Internal
@NullMarked
package org.cnftune.clauses.database;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
