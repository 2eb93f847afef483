/** What training found, as text, JSON and an HTML page. */
@NullMarked
package org.cnftune.app.clauses.report;

import org.jspecify.annotations.NullMarked;
