/** Sat4j's learnt clauses, with a record of how each is used. */
@NullMarked
package org.cnftune.sat4j.database;

import org.jspecify.annotations.NullMarked;
