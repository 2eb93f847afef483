/** Stands in for a library that SMAC's adaptive capping needs and Maven Central lacks. */
@NullMarked
package net.sf.doodleproject.numerics4j.exception;

import org.jspecify.annotations.NullMarked;
