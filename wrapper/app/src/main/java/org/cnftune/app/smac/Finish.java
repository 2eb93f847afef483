package org.cnftune.app.smac;

import ca.ubc.cs.beta.aeatk.termination.CompositeTerminationCondition;
import ca.ubc.cs.beta.aeatk.termination.ValueMaxStatus;
import ca.ubc.cs.beta.aeatk.termination.standard.AbstractTerminationCondition;
import ca.ubc.cs.beta.smac.configurator.AbstractAlgorithmFramework;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Ends a SMAC run once the starting challengers have raced. */
final class Finish extends AbstractTerminationCondition {
  private final BooleanSupplier reached;

  private Finish(BooleanSupplier reached) {
    this.reached = reached;
  }

  static void when(AbstractAlgorithmFramework smac, BooleanSupplier reached) {
    ((CompositeTerminationCondition) smac.getTerminationCondition())
        .addCondition(new Finish(reached));
  }

  @Override
  public boolean haveToStop() {
    return reached.getAsBoolean();
  }

  @Override
  public Collection<ValueMaxStatus> currentStatus() {
    return List.of();
  }

  @Override
  public String getTerminationReason() {
    return haveToStop() ? "The starting challengers have raced" : "";
  }
}
