/** What is run: solvers with options and an ordering, and schedules of them. */
@NullMarked
package org.cnftune.app.configuration;

import org.jspecify.annotations.NullMarked;
