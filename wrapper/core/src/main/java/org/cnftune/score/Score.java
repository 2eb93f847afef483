package org.cnftune.score;

/**
 * One system's scores. Counts are fractions when an instance was solved with only some seeds.
 *
 * @param name the system's name
 * @param solved the instances answered within the cutoff
 * @param timeouts all other instances, crashes and memouts among them
 * @param par10 the mean time, an unsolved instance counting ten times the cutoff
 * @param par2 the mean time, an unsolved instance counting twice the cutoff
 * @param ipc the International Planning Competition's time score; higher is better
 * @param rewriteSeconds the mean time of rewriting, which the other scores include
 */
public record Score(
    String name,
    double solved,
    double timeouts,
    double par10,
    double par2,
    double ipc,
    double rewriteSeconds) {}
