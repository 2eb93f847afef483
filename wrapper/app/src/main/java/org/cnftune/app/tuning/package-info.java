/** A search from start to verdict: plan, SMAC workers, choice on validation instances, test. */
@NullMarked
package org.cnftune.app.tuning;

import org.jspecify.annotations.NullMarked;
