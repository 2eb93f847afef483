/** Output folders, and the journals that let interrupted work go on. */
@NullMarked
package org.cnftune.app.storage;

import org.jspecify.annotations.NullMarked;
