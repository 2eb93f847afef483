/** The parameters that take one of several values, each as an enum. */
@Internal
@NullMarked
package org.cnftune.ordering.choices;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
