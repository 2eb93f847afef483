/** Measures cnftune's own costs against baselines in the same run. */
@NullMarked
package org.cnftune.lab.benchmark;

import org.jspecify.annotations.NullMarked;
