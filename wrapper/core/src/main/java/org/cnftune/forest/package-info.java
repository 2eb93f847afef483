/** Decision forests: how they are evaluated and stored. */
@NullMarked
package org.cnftune.forest;

import org.jspecify.annotations.NullMarked;
