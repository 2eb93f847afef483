package org.cnftune.app.smac;

import static org.assertj.core.api.Assertions.assertThat;

import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.ParameterConfigurationSpace;
import ca.ubc.cs.beta.aeatk.probleminstance.ProblemInstanceHelper;
import ca.ubc.cs.beta.aeatk.smac.SMACOptions;
import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import java.io.Reader;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.cnftune.app.scenario.Scenario;
import org.cnftune.testing.Outside;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SMAC's own main class does not run from Maven Central, so its readers are called one by one. */
final class ShippedScenariosTest {
  @ParameterizedTest
  @ValueSource(strings = {"demo", "paper-cadical", "paper-glucose", "paper-lingeling"})
  void smacKnowsEveryKeyAndReadsEveryFile(String name) throws Exception {
    SmacLog.quiet();
    Path home = Outside.home();
    Path file = home.resolve("scenarios/" + name + ".txt");
    Properties scenario = new Properties();
    try (Reader text = Files.newBufferedReader(file)) {
      scenario.load(text);
    }
    assertThat(scenario.stringPropertyNames())
        .filteredOn(key -> !name.equals("demo") || !key.equals("search"))
        .map(key -> "--" + key)
        .isSubsetOf(optionNames(SMACOptions.class));
    assertThat(Scenario.read(file).unhonoured()).isEmpty();
    ParameterConfigurationSpace space =
        new ParameterConfigurationSpace(home.resolve(scenario.getProperty("paramfile")).toFile());
    assertThat(space.getDefaultConfiguration().getActiveParameters())
        .contains("clause_size")
        .hasSize(name.equals("demo") ? 11 : 17);
    for (String list : List.of("instance_file", "test_instance_file")) {
      ProblemInstanceHelper.clearCache();
      assertThat(
              ProblemInstanceHelper.getInstances(scenario.getProperty(list), home.toString(), false)
                  .getInstances())
          .hasSize(32)
          .allMatch(instance -> Files.exists(home.resolve(instance.getInstanceName())));
    }
  }

  private static List<String> optionNames(Class<?> options) {
    List<String> names = new ArrayList<>();
    for (Field field : options.getFields()) {
      if (field.isAnnotationPresent(Parameter.class)) {
        names.addAll(List.of(field.getAnnotation(Parameter.class).names()));
      } else if (field.isAnnotationPresent(ParametersDelegate.class)) {
        names.addAll(optionNames(field.getType()));
      }
    }
    return names;
  }
}
