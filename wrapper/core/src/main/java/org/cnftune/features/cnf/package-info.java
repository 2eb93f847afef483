/** The simplified formula that all features are measured on. */
@NullMarked
package org.cnftune.features.cnf;

import org.jspecify.annotations.NullMarked;
