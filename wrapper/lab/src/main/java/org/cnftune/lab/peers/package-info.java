/** The configurators that a user could pick instead of cnftune. */
@NullMarked
package org.cnftune.lab.peers;

import org.jspecify.annotations.NullMarked;
