/** The choice among the search's finalists, and the test of the winner. */
@NullMarked
package org.cnftune.app.tuning.validation;

import org.jspecify.annotations.NullMarked;
