/** Data structures on primitive arrays, shared by orderings and features. */
@Internal
@NullMarked
package org.cnftune.internal.arrays;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
