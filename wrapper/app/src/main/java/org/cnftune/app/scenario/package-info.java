/** The files that describe an experiment: SMAC scenarios, instance lists and feature files. */
@NullMarked
package org.cnftune.app.scenario;

import org.jspecify.annotations.NullMarked;
