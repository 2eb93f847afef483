/** Reading and writing DIMACS CNF, plain or compressed. */
@NullMarked
package org.cnftune.dimacs;

import org.jspecify.annotations.NullMarked;
