/** A solver's options. */
@NullMarked
package org.cnftune.options;

import org.jspecify.annotations.NullMarked;
