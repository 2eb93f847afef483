/** The fixed experiment behind the tables in results/. */
@NullMarked
package org.cnftune.app.study;

import org.jspecify.annotations.NullMarked;
