/** The features of a MaxSAT formula's soft clauses. */
@NullMarked
package org.cnftune.features.maxsat;

import org.jspecify.annotations.NullMarked;
