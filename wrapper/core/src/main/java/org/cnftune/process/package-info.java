/** Running programs under limits on Linux. Not part of the library's API. */
@NullMarked
package org.cnftune.process;

import org.jspecify.annotations.NullMarked;
