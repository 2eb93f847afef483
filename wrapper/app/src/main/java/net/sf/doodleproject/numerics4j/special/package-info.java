/** Stands in for a library that SMAC's adaptive capping needs and Maven Central lacks. */
@NullMarked
package net.sf.doodleproject.numerics4j.special;

import org.jspecify.annotations.NullMarked;
