package org.cnftune.lab.benchmark;

import static org.cnftune.lab.benchmark.Row.print;
import static org.cnftune.lab.benchmark.Stopwatch.cnftune;

import java.io.IOException;
import org.cnftune.ordering.Space;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.smac.ModelTime;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Batch;
import org.cnftune.families.Family;
import org.cnftune.lab.benchmark.Stopwatch.Cost;
import org.cnftune.ordering.Parameter;
import org.cnftune.runs.RunStatus;
import org.cnftune.score.TextTable;

/** The paper's 15 weights as settings, unround and of both signs. */
final class Weights {
  private Weights() {}

  static List<String> settings() {
    List<String> weights = new ArrayList<>();
    for (Parameter parameter : Space.PAPER.parameters()) {
      if (parameter.isWeight()) {
        weights.add(
            String.format(
                Locale.ROOT, "%s=%.4f", parameter.name(), 9 * Math.sin(weights.size() + 1)));
      }
    }
    return weights;
  }
}
