/** From flags and a scenario to a plan. */
@NullMarked
package org.cnftune.app.tuning.request;

import org.jspecify.annotations.NullMarked;
