/** Sets of formulas, and the groups of related ones. */
@NullMarked
package org.cnftune.app.instances;

import org.jspecify.annotations.NullMarked;
