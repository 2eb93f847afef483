package org.cnftune.app.script;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cnftune.app.cli.Faults;
import org.cnftune.testing.Outside;
import org.cnftune.testing.WeightedFormulas;

/** Every form of a formula that the tests know, sound or not. */
final class FormulaForms {
  private static final String SAT = "c two models\np cnf 4 4\n1 -2 0\n2 3 0\n-1 0\n-2 -3 0\n";
  private static final String UNSAT = "c none\np cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n";

  /** What editors, downloads and other tools do to a file. */
  private static final Map<String, UnaryOperator<String>> VARIANTS =
      ImmutableMap.<String, UnaryOperator<String>>builder()
          .put("plain", text -> text)
          .put("crlf", text -> text.replace("\n", "\r\n"))
          .put("cr", text -> text.replace("\n", "\r"))
          .put(
              "mixed-line-ends", text -> text.replaceFirst("\n", "\r").replaceFirst("0\n", "0\r\n"))
          .put("no-final-newline", String::stripTrailing)
          .put("trailing-spaces", text -> text.replace("\n", "  \n"))
          .put("trailing-blank-lines", text -> text + "\n\n")
          .put("spaces-only-line", text -> text.replaceFirst("0\n", "0\n  \n"))
          .put("byte-order-mark", text -> "\ufeff" + text)
          .put("no-break-space", text -> text.replaceFirst(" 0\n", "\u00a00\n"))
          .put("last-clause-lost", text -> text.replaceFirst("[^\n]*\n$", ""))
          .put("cut-in-a-clause", text -> text.substring(0, text.length() - 3))
          .put("twice", text -> text + text)
          .put("nul-padded", text -> text + "\0\0\0")
          .put("minus-zero", text -> text.replaceFirst(" 0\n", " -0\n"))
          .put("with spaces, 式", text -> text)
          .build();

  private FormulaForms() {}

  /** Those among the resources, and the variants, which are written to a folder. */
  static List<Path> all(Path folder) throws IOException {
    List<Path> forms = new ArrayList<>();
    for (Path resources :
        List.of(
            Faults.file(""),
            Outside.home().resolve("wrapper/core/src/test/resources/org/cnftune/dimacs"))) {
      try (Stream<Path> files = Files.walk(resources)) {
        files
            .filter(file -> file.toString().matches(".*\\.w?cnf(\\.\\w+)?"))
            .sorted()
            .forEach(forms::add);
      }
    }
    for (Map.Entry<String, String> base :
        ImmutableMap.of(
                "sat.cnf",
                SAT,
                "unsat.CNF",
                UNSAT,
                "classic.wcnf",
                WeightedFormulas.CLASSIC,
                "recent.wcnf",
                WeightedFormulas.RECENT)
            .entrySet()) {
      for (Map.Entry<String, UnaryOperator<String>> variant : VARIANTS.entrySet()) {
        forms.add(
            Files.writeString(
                folder.resolve(variant.getKey() + "-" + base.getKey()),
                variant.getValue().apply(base.getValue())));
      }
    }
    return forms;
  }
}
