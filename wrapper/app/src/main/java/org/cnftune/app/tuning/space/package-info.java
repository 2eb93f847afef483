/** What is tuned: the parameters, their neighbourhoods, and how a configuration is run. */
@NullMarked
package org.cnftune.app.tuning.space;

import org.jspecify.annotations.NullMarked;
