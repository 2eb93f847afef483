/** Making runs, and keeping them. */
@NullMarked
package org.cnftune.app.runs;

import org.jspecify.annotations.NullMarked;
