/** Where commands' results and failures go. */
@NullMarked
package org.cnftune.app.cli.output;

import org.jspecify.annotations.NullMarked;
