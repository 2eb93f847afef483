/** The commands that connect a search with a user's own tools. */
@NullMarked
package org.cnftune.app.cli.integration;

import org.jspecify.annotations.NullMarked;
