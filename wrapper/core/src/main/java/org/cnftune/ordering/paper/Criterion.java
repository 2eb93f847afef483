package org.cnftune.ordering.paper;

/** Something that a weight multiplies. */
public interface Criterion {
  /** The name of its weight. */
  String parameter();

  /** What it measures, in words that fit after "by". */
  String meaning();
}
