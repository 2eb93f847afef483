/** The commands that learn which learnt clauses to keep. */
@NullMarked
package org.cnftune.app.cli.clauses;

import org.jspecify.annotations.NullMarked;
