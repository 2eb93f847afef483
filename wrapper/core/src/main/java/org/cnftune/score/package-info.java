/** Scores of systems over instances, and the verdict on a pair of them. */
@NullMarked
package org.cnftune.score;

import org.jspecify.annotations.NullMarked;
