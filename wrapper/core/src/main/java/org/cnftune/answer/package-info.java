/** What a solver claims, read from its output and from how it ended. */
@NullMarked
package org.cnftune.answer;

import org.jspecify.annotations.NullMarked;
