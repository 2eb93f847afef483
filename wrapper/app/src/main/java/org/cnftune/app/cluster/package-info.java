/** Experiments as chains of Slurm job arrays. */
@NullMarked
package org.cnftune.app.cluster;

import org.jspecify.annotations.NullMarked;
