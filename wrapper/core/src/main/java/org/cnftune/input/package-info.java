/** How cnftune refuses bad input. */
@NullMarked
package org.cnftune.input;

import org.jspecify.annotations.NullMarked;
