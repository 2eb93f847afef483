/** What each part of a winner adds on the way from the original. */
@NullMarked
package org.cnftune.app.tuning.ablation;

import org.jspecify.annotations.NullMarked;
