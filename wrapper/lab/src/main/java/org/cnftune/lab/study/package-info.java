/** The study of what cnftune gains on families of formulas. */
@NullMarked
package org.cnftune.lab.study;

import org.jspecify.annotations.NullMarked;
