/** The study on a folder of real families. */
@NullMarked
package org.cnftune.lab.study.real;

import org.jspecify.annotations.NullMarked;
