/** The record of a solver run, and tables of such records. */
@NullMarked
package org.cnftune.runs;

import org.jspecify.annotations.NullMarked;
