/** What is settled before the search: settings, split, pilot, cost and time. */
@NullMarked
package org.cnftune.app.tuning.plan;

import org.jspecify.annotations.NullMarked;
