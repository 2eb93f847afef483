/** The fixed experiment behind the tables in results/. */
@NullMarked
package org.cnftune.lab.study;

import org.jspecify.annotations.NullMarked;
