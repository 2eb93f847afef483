/** File handling that cnftune's packages share. Not part of the library's API. */
@NullMarked
package org.cnftune.internal;

import org.jspecify.annotations.NullMarked;
