/** Running programs under limits on Linux. Not part of the library's API. */
@Internal
@NullMarked
package org.cnftune.process;

import org.cnftune.Internal;
import org.jspecify.annotations.NullMarked;
