/** The study on generated families. */
@NullMarked
package org.cnftune.lab.study;

import org.jspecify.annotations.NullMarked;
