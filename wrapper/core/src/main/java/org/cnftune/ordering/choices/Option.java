package org.cnftune.ordering.choices;

/** One value of a choice. The first value of each choice is its default. */
interface Option {
  /** What it does, as part of a sentence; {@code %s} stands for the weights that it uses. */
  String meaning();
}
