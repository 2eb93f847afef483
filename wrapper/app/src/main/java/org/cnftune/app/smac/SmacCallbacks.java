package org.cnftune.app.smac;

import java.util.List;
import java.util.Map;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;

/** The side of a search that SMAC calls. Configurations are the values of active parameters. */
public interface SmacCallbacks {
  /** Thrown by {@link #run} to end the search. */
  final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** A run that SMAC's model should learn from. */
  record Evidence(Map<String, String> values, RunRecord run) {}

  /** Does a run, with a cutoff that adaptive capping may have lowered. */
  RunResult run(Map<String, String> values, String instance, long seed, double cutoff);

  /** The runs, by this search or others, that were finished since the last call. */
  List<Evidence> news();

  /** Hears of the incumbent and its estimated cost, whenever either changes. */
  void incumbent(Map<String, String> values, double cost, int runs);
}
