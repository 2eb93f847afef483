/** The parameters that take one of several values, each as an enum. */
@NullMarked
package org.cnftune.ordering.choices;

import org.jspecify.annotations.NullMarked;
