package org.cnftune.lab.study;

import java.util.Map;
import org.cnftune.lab.tables.MarkdownPage;

/** One question of the study. */
interface Part {
  /** Its work in order, by the name of each task's folder. A repeated task does what is left. */
  Map<String, Runnable> tasks();

  /** Adds the results of the finished tasks to the page. */
  void describe(MarkdownPage page);
}
