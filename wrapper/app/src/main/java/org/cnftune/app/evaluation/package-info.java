/** Paired, interleaved and resumable runs of systems on instances. */
@NullMarked
package org.cnftune.app.evaluation;

import org.jspecify.annotations.NullMarked;
