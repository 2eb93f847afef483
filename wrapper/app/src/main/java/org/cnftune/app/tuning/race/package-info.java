/** The race: a model of what each change does, and the runs that it asks for. */
@NullMarked
package org.cnftune.app.tuning.race;

import org.jspecify.annotations.NullMarked;
