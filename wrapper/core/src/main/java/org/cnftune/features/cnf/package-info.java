/** The simplified formula that all features are measured on. */
@Internal
@NullMarked
package org.cnftune.features.cnf;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
