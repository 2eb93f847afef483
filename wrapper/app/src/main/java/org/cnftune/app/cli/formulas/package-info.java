/** The commands that read, rewrite, solve or make single formulas. */
@NullMarked
package org.cnftune.app.cli.formulas;

import org.jspecify.annotations.NullMarked;
