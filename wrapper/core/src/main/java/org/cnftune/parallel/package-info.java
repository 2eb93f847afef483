/** Work on several threads. */
@NullMarked
package org.cnftune.parallel;

import org.jspecify.annotations.NullMarked;
