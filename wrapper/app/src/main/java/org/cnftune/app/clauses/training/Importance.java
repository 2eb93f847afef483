package org.cnftune.app.clauses.training;

import org.cnftune.sat4j.features.Feature;

/**
 * How much a forest relies on a feature.
 *
 * @param share its share of a tree's decrease in Gini impurity, averaged over the trees
 * @param error the standard error of that mean
 */
public record Importance(Feature feature, double share, double error) {}
