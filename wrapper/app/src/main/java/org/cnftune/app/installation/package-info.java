/** This installation of cnftune: its version, its files and how to start it again. */
@NullMarked
package org.cnftune.app.installation;

import org.jspecify.annotations.NullMarked;
