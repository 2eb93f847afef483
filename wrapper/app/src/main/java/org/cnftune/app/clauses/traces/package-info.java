/** The folder of {@code clauses trace}: filling it, and reading its samples. */
@NullMarked
package org.cnftune.app.clauses.traces;

import org.jspecify.annotations.NullMarked;
