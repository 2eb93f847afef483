/** Formulas in conjunctive normal form, their models and renamings of their variables. */
@NullMarked
package org.cnftune.formula;

import org.jspecify.annotations.NullMarked;
