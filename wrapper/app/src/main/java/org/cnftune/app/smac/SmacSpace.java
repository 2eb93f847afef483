package org.cnftune.app.smac;

import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.NormalizedRange;
import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.ParameterConfiguration;
import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.ParameterConfiguration.ParameterStringFormat;
import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.ParameterConfigurationSpace;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.cnftune.input.Words;
import org.jspecify.annotations.Nullable;

/**
 * SMAC's space, with a way to set values that does not use {@code ParameterConfiguration.put}. That
 * method fails on ordinals, and on reals that are tiny beside their range.
 */
final class SmacSpace extends ParameterConfigurationSpace {
  private static final long serialVersionUID = 1L;

  private static final int DRAWS = 50;

  SmacSpace(String text) {
    super(new StringReader(text));
  }

  /** The configuration with these values, which must be in the space, and defaults for the rest. */
  ParameterConfiguration configuration(Map<String, String> values) {
    double[] point = getDefaultConfiguration().toValueArray();
    values.forEach(
        (name, value) ->
            point[Objects.requireNonNull(getParamKeyIndexMap().get(name))] = encoded(name, value));
    return at(point);
  }

  private ParameterConfiguration at(double[] point) {
    return super.getParameterConfigurationFromString(
        Arrays.stream(point).mapToObj(Double::toString).collect(Collectors.joining(",")),
        ParameterStringFormat.ARRAY_STRING_SYNTAX,
        null);
  }

  /**
   * Where nearly all of the space is forbidden, SMAC would draw in vain, so only some values of the
   * default are changed.
   */
  @Override
  public ParameterConfiguration getRandomParameterConfiguration(Random random) {
    for (int draw = 0; draw < 2 * DRAWS; draw++) {
      ParameterConfiguration drawn = getRandomParameterConfiguration(random, true);
      if (draw >= DRAWS) {
        double[] values = drawn.toValueArray();
        double[] point = getDefaultConfiguration().toValueArray();
        random
            .ints(1 + random.nextInt(point.length), 0, point.length)
            .forEach(index -> point[index] = values[index]);
        drawn = at(point);
      }
      if (!drawn.isForbiddenParameterConfiguration()) {
        return drawn;
      }
    }
    return getDefaultConfiguration();
  }

  /** SMAC reads its first incumbent and challengers with this method. */
  @Override
  public ParameterConfiguration getParameterConfigurationFromString(
      String text, ParameterStringFormat format, @Nullable Random random) {
    return format == ParameterStringFormat.NODB_SYNTAX && text.strip().startsWith("-")
        ? configuration(Words.pairs(List.of(text.strip().split(" +"))))
        : super.getParameterConfigurationFromString(text, format, random);
  }

  /** A category is its place from 1. An ordinal is its place from 0, scaled as a number is. */
  private double encoded(String name, String value) {
    List<String> choices = getValuesMap().getOrDefault(name, List.of());
    NormalizedRange range = getNormalizedRangeMap().get(name);
    if (range == null) {
      return choices.indexOf(value) + 1;
    }
    return range.normalizeValue(
        choices.isEmpty() ? Double.parseDouble(value) : choices.indexOf(value));
  }
}
