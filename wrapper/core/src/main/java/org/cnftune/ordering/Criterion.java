package org.cnftune.ordering;

/** Something that a weight multiplies. */
interface Criterion {
  /** The name of its weight. */
  String parameter();

  /** What it measures, in words that fit after "by". */
  String meaning();
}
