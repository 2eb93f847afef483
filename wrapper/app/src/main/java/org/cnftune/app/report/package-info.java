/** The self-contained HTML report of an evaluation or a search. */
@NullMarked
package org.cnftune.app.report;

import org.jspecify.annotations.NullMarked;
