/**
 * The criteria and scores of Vallati and Maratea, "On the Configuration of SAT Formulae". Read
 * ClauseCriterion, VariableCriterion and then Scoring beside the paper.
 */
@NullMarked
package org.cnftune.ordering.paper;

import org.jspecify.annotations.NullMarked;
