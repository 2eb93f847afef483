/** The study of what cnftune gains, with a class for each question. */
@NullMarked
package org.cnftune.lab.study;

import org.jspecify.annotations.NullMarked;
