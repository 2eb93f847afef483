/** CSV and ARFF tables. */
@NullMarked
package org.cnftune.tables;

import org.jspecify.annotations.NullMarked;
