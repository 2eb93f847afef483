/** Measures cnftune's own costs against baselines in the same run. */
@NullMarked
package org.cnftune.app.benchmark;

import org.jspecify.annotations.NullMarked;
