/** The wrapper that outside configurators call, and their protocols. */
@NullMarked
package org.cnftune.app.wrapper;

import org.jspecify.annotations.NullMarked;
