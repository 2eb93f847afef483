/** The built-in solver: its options, its search and its limits. */
@NullMarked
package org.cnftune.sat4j;

import org.jspecify.annotations.NullMarked;
