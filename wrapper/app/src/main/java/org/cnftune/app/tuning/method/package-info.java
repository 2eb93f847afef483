/** The two searches, behind one interface. */
@NullMarked
package org.cnftune.app.tuning.method;

import org.jspecify.annotations.NullMarked;
