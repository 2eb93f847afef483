/** The criteria that weights add to the paper's, and their scores. */
@NullMarked
package org.cnftune.ordering.maxsat;

import org.jspecify.annotations.NullMarked;
