package org.cnftune.solver.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cnftune.options.SolverOption;

/** The ways in which solvers list their options. A line that fits no known form is passed over. */
public enum HelpFormat {
  /** CaDiCaL and Kissat: {@code --name=0..2 meaning [1]}, and predefined configurations. */
  CADICAL,
  /** Lingeling prints a {@code .pcs} file. */
  LINGELING,
  /** MiniSat and Glucose: {@code -name = <int32> [0 .. 2] (default: 2)}. */
  MINISAT,
  /** CryptoMiniSat names defaults, but no types or ranges. */
  CRYPTOMINISAT,
  /** PicoSAT has an initial phase and one preset. */
  PICOSAT,
  /** clasp's values have a grammar of their own, so cnftune brings a list of them. */
  CLASP,
  /** toulbar2 lists incomplete searches among its options, so cnftune brings a list too. */
  TOULBAR2,
  /** Gimsatul runs with its defaults. */
  NONE;

  private static final long UNBOUNDED = Integer.MAX_VALUE;

  /** The flags that may make the solver print its options, to be tried in order. */
  public List<String> flags() {
    return switch (this) {
      case CADICAL -> List.of("--help");
      case LINGELING -> List.of("--pcs");
      case MINISAT -> List.of("--help-verb");
      case CRYPTOMINISAT -> List.of("--hhelp", "--help");
      case PICOSAT -> List.of("-h");
      case CLASP -> List.of("--help=3");
      case TOULBAR2 -> List.of("-help");
      case NONE -> List.of();
    };
  }

  /**
   * The options in a help text that change only how the solver searches.
   *
   * @param accepts whether the solver runs with some options; it is asked where ranges are guessed
   */
  public List<SolverOption> tunable(String help, Predicate<Map<String, String>> accepts) {
    List<SolverOption> all =
        switch (this) {
          case CADICAL -> cadical(help);
          case LINGELING -> lingeling(help);
          case MINISAT -> minisat(help);
          case CRYPTOMINISAT -> cryptominisat(help);
          case PICOSAT -> picosat(help);
          case CLASP -> MaxSatOptions.ofClasp(help);
          case TOULBAR2 -> MaxSatOptions.ofToulbar2(help);
          case NONE -> List.of();
        };
    List<SolverOption> tunable =
        all.stream().filter(TunableOptions::includes).map(TunableOptions::bounded).toList();
    return this == CRYPTOMINISAT ? AcceptedOptions.among(tunable, accepts) : tunable;
  }

  private static List<SolverOption> cadical(String help) {
    List<SolverOption> options = new ArrayList<>();
    for (String block :
        find("(?i)pre-?defined '?configurations.*\\R+((?: +.*\\R)+)", help, group(1))) {
      // Kissat's "basic" names reduce among what it switches off, so its memory would grow without
      // end.
      options.add(presets(find("(?m)^ +--(\\w+) (?!.*\\breduce\\b)", block, group(1))));
    }
    // CaDiCaL's rounds of local search and preprocessing, and the level of its limits.
    options.addAll(
        find(
            "(?m)^ +-([LOP])<\\w+> +(.*)$",
            help,
            m -> SolverOption.integer(m.group(1), 0, 3, 0, m.group(2))));
    options.addAll(
        find(
            "(?m)^ +--(\\w+)=<?bool>? +(.*) \\[(true|false)] *$",
            help,
            m ->
                SolverOption.integer(
                    m.group(1), 0, 1, m.group(3).equals("true") ? 1 : 0, m.group(2))));
    String number = "-?\\d+(?:[e^]\\d+)?";
    options.addAll(
        find(
            "(?m)^ +--(\\w+)=(N)\\.\\.(N|\\.) +(.*) \\[(N)] *$".replace("N", number),
            help,
            m ->
                SolverOption.integer(
                    m.group(1),
                    whole(m.group(2)),
                    whole(m.group(3)),
                    whole(m.group(5)),
                    m.group(4))));
    return options;
  }

  private static List<SolverOption> lingeling(String help) {
    return find(
        "(?m)^(\\w+) [\\[{](-?\\d+)(?:,-?\\d+)*,(-?\\d+)[]}]\\[(-?\\d+)]\\w* *(?:# *)?(.*)$",
        help,
        m ->
            SolverOption.integer(
                m.group(1), whole(m.group(2)), whole(m.group(3)), whole(m.group(4)), m.group(5)));
  }

  private static List<SolverOption> minisat(String help) {
    String meaning = "(?:\\s+ {6}(\\S.*))?";
    String range = " *([\\[(]) *(\\S+) *\\.\\. *([^])\\s]+) *([])]) *\\(default: (\\S+)\\)";
    List<SolverOption> options =
        new ArrayList<>(
            find(
                "(?m)^ +-([\\w-]+), -no-\\S+ +\\(default: (on|off)\\)" + meaning,
                help,
                m ->
                    SolverOption.choice(m.group(1), List.of("on", "off"), m.group(2), text(m, 3))));
    options.addAll(
        find(
            "(?m)^ +-([\\w-]+) *= <int\\d*>" + range + meaning,
            help,
            m ->
                SolverOption.integer(
                    m.group(1),
                    whole(m.group(3)),
                    whole(m.group(4)),
                    whole(m.group(6)),
                    text(m, 7))));
    options.addAll(
        find("(?m)^ +-([\\w-]+) *= <double>" + range + meaning, help, HelpFormat::minisatReal));
    return options;
  }

  /** An end that the range excludes is moved a tenth of the way towards the default. */
  private static SolverOption minisatReal(MatchResult m) {
    double standard = real(m.group(6));
    double low = real(m.group(3));
    double high = real(m.group(4));
    return SolverOption.real(
        m.group(1),
        m.group(2).equals("(") ? low + (standard - low) / 10 : low,
        m.group(5).equals(")") ? high - (high - standard) / 10 : high,
        standard,
        text(m, 7));
  }

  /** Releases up to 5.11.15 write {@code arg (=1)}, and later ones {@code [default: 1]}. */
  private static List<SolverOption> cryptominisat(String help) {
    List<SolverOption> options = new ArrayList<>();
    for (String entry : help.split("\\R(?= {1,4}-|\\S)", -1)) {
      String line = entry.strip().replaceAll("\\s+", " ");
      List<String> names = find("^(?:-\\w,? (?:\\[ )?)?--(\\w+)", line, group(1));
      if (!names.isEmpty()) {
        String standard =
            find("(?:arg \\(=|\\[default: \"?)([^])\"]*)", line, group(1)).stream()
                .findFirst()
                .orElse(SolverOption.DEFAULT);
        String meaning = line.replaceFirst("^.*?--\\w+( ])?( arg)?( \\(=\\S*\\))? ?", "");
        options.add(CryptoMiniSatOptions.typed(names.get(0), standard, meaning));
      }
    }
    return options;
  }

  private static List<SolverOption> picosat(String help) {
    List<SolverOption> options = new ArrayList<>();
    options.add(presets(find("(?m)^ +--(plain) ", help, group(1))));
    options.addAll(
        find(
            "(?m)^ +-i \\[0-(\\d)] +(.*) \\(default (\\d)",
            help,
            m -> SolverOption.integer("i", 0, whole(m.group(1)), whole(m.group(3)), m.group(2))));
    return options;
  }

  private static SolverOption presets(List<String> names) {
    List<String> choices = new ArrayList<>(List.of(SolverOption.DEFAULT));
    names.stream().filter(name -> !choices.contains(name)).forEach(choices::add);
    return SolverOption.choice(
        SolverOption.PRESET, choices, SolverOption.DEFAULT, "a predefined configuration");
  }

  private static <T> List<T> find(String regex, String text, Function<MatchResult, T> reader) {
    return Pattern.compile(regex).matcher(text).results().map(reader).toList();
  }

  private static Function<MatchResult, String> group(int number) {
    return match -> match.group(number);
  }

  private static String text(MatchResult match, int group) {
    return match.group(group) == null ? "" : match.group(group).strip();
  }

  private static long whole(String text) {
    return (long) real(text);
  }

  private static double real(String text) {
    return switch (text) {
      case ".", "imax", "inf" -> UNBOUNDED;
      case "imin", "-inf" -> -UNBOUNDED;
      default ->
          text.startsWith("2^")
              ? Math.pow(2, Double.parseDouble(text.substring(2)))
              : Double.parseDouble(text);
    };
  }
}
