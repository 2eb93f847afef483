/** Data structures on primitive arrays, shared by orderings and features. */
@NullMarked
package org.cnftune.arrays;

import org.jspecify.annotations.NullMarked;
