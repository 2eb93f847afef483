/** Output folders, and the journals that let interrupted work go on. */
@NullMarked
package org.cnftune.app.journal;

import org.jspecify.annotations.NullMarked;
