/** The Markdown pages that the studies write. */
@NullMarked
package org.cnftune.lab.tables;

import org.jspecify.annotations.NullMarked;
