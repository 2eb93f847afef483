package org.cnftune.app.smac;

import ca.ubc.cs.beta.aeatk.algorithmrunconfiguration.AlgorithmRunConfiguration;
import ca.ubc.cs.beta.aeatk.algorithmrunresult.AlgorithmRunResult;
import ca.ubc.cs.beta.aeatk.targetalgorithmevaluator.AbstractSyncTargetAlgorithmEvaluator;
import ca.ubc.cs.beta.aeatk.targetalgorithmevaluator.TargetAlgorithmEvaluatorRunObserver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Answers SMAC's requests in this process, which saves a Java start and a parse for each. */
final class Evaluator extends AbstractSyncTargetAlgorithmEvaluator {
  private final Function<AlgorithmRunConfiguration, AlgorithmRunResult> answer;

  Evaluator(Function<AlgorithmRunConfiguration, AlgorithmRunResult> answer) {
    this.answer = answer;
  }

  @Override
  public List<AlgorithmRunResult> evaluateRun(
      List<AlgorithmRunConfiguration> requests, TargetAlgorithmEvaluatorRunObserver observer) {
    // SMAC writes into the list.
    return new ArrayList<>(requests.stream().map(answer).toList());
  }

  @Override
  public boolean isRunFinal() {
    return false;
  }

  @Override
  public boolean areRunsPersisted() {
    return false;
  }

  @Override
  public boolean areRunsObservable() {
    return false;
  }

  @Override
  protected void subtypeShutdown() {}
}
