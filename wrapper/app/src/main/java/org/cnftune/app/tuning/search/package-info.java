/** The search: a race of single changes, their combination, and SMAC. */
@NullMarked
package org.cnftune.app.tuning.search;

import org.jspecify.annotations.NullMarked;
