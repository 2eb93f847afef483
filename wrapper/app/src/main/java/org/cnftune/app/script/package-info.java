/** The script that a search delivers, and its runs in the test. */
@NullMarked
package org.cnftune.app.script;

import org.jspecify.annotations.NullMarked;
