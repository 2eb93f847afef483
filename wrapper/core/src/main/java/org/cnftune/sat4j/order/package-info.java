/** Vallati and Maratea's criteria, applied to the clauses that Sat4j learns. */
@NullMarked
package org.cnftune.sat4j.order;

import org.jspecify.annotations.NullMarked;
