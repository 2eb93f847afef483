/** The time that is left, and lines that tell how far a command is. */
@NullMarked
package org.cnftune.app.progress;

import org.jspecify.annotations.NullMarked;
