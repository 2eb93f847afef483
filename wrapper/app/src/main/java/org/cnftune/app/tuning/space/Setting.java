package org.cnftune.app.tuning.space;

import com.google.common.collect.Sets;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.smac.Pcs;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Parameter;

/**
 * A parameter that a configuration changes.
 *
 * @param name the solver's own name for an option, or that of an ordering's parameter
 * @param meaning the solver's description, the space's comment or nothing
 */
public record Setting(String name, String value, String standard, String meaning) {
  /** One parameter of a configuration. */
  public static Setting of(
      TuningTarget target, SolverConfiguration configuration, String parameter) {
    SolverConfiguration alone = configuration.without(other -> !other.equals(parameter));
    String inSpace =
        Sets.difference(
                target.values(alone).keySet(), target.values(configuration.defaults()).keySet())
            .stream()
            .findAny()
            .orElse(parameter);
    String value = configuration.parameters().getOrDefault(parameter, "");
    String standard =
        target.space().ranges().stream()
            .filter(range -> range.name().equals(inSpace))
            .map(Pcs.Range::standard)
            .findAny()
            .orElse("");
    if (target instanceof WrapperTuningTarget) {
      return new Setting(parameter, value, standard, target.space().comment(inSpace));
    }
    return Parameter.all().stream()
        .filter(each -> each.name().equals(parameter))
        .findAny()
        .map(
            each ->
                new Setting(
                    parameter,
                    value,
                    each.defaultValue(),
                    !each.isWeight() && alone.rewrites()
                        ? alone.settings().ordering().describe()
                        : Parameter.inWords(parameter).orElseThrow()))
        .orElseGet(
            () ->
                new Setting(
                    parameter.substring(Configuration.SOLVER_PREFIX.length()),
                    value,
                    standard,
                    target.space().comment(inSpace)));
  }

  /** It with its value and its meaning. */
  public String inWords() {
    return name + "=" + value + (meaning.isEmpty() ? "" : " (" + meaning + ")");
  }
}
