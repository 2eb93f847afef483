package org.cnftune.app.scenario;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnftune.app.installation.Installation;
import org.cnftune.files.TextFile;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.cnftune.input.Spelling;

/** A SMAC scenario file. */
public final class Scenario {
  private record Entry(String key, String value, int line) {}

  private static final Pattern SETTING = Pattern.compile("(?s)([\\w-]+)\\h*(?:[=:]|\\h)\\h*(.*)");

  /** Word processors turn straight quotes into curly ones. */
  private static final Pattern QUOTED =
      Pattern.compile(
          "\"([^\"]*)\"|'([^']*)'|\\u201c([^\\u201d]*)\\u201d|\\u2018([^\\u2019]*)\\u2019");

  /** A comment starts a word, and so does a quotation, within which it is none. */
  private static final Pattern QUOTED_OR_COMMENT =
      Pattern.compile("(?<![^\\h=:])(?:" + QUOTED.pattern() + ")|(?<!\\H)#");

  /** Shorter keys are all alike, so none is taken for a misspelling. */
  private static final int SHORTEST_MISSPELT = 4;

  /** How SMAC 2 and SMAC3 write that there is no limit. */
  private static final Pattern UNLIMITED =
      Pattern.compile("(?i)\\+?inf(inity)?|none|max|\\d(\\.\\d*)?e\\+?[1-9]\\d\\d");

  private static final List<Key> BUDGETS =
      List.of(Key.WALLCLOCK_LIMIT, Key.CPU_LIMIT, Key.RUN_LIMIT);

  private final Path file;
  private final Map<Key, Entry> entries = new EnumMap<>(Key.class);
  private final List<String> unhonoured = new ArrayList<>();

  private Scenario(Path file) {
    this.file = file;
  }

  /** The scenario that sets nothing. */
  public static Scenario empty() {
    return new Scenario(Path.of("scenario"));
  }

  /** Reads {@code key = value} lines. */
  public static Scenario read(Path file) {
    Scenario scenario = new Scenario(file);
    TextFile.of(file, InputLimit.SCENARIO)
        .eachLine(
            (raw, number) -> {
              String line =
                  withoutComment(raw)
                      .replaceFirst("^\\h*(!.*)?", "")
                      .replaceFirst("(?<!\\h)\\h+$", "");
              if (!line.isEmpty()) {
                scenario.add(line, (int) number);
              }
            });
    if (scenario.entries.isEmpty()) {
      throw InputException.in(file, "sets no key that cnftune knows, so it is not a scenario");
    }
    scenario.noteDefaults();
    return scenario;
  }

  /** A sentence for each key that has no effect here. */
  public List<String> unhonoured() {
    return List.copyOf(unhonoured);
  }

  /** A key's value, without quotes around the whole of it. */
  public Optional<String> text(Key key) {
    return Optional.ofNullable(entries.get(key))
        .map(entry -> key == Key.ALGO ? command(entry.value()) : unquoted(entry.value()));
  }

  /** A key's value in lower case, which must be one of these. */
  public Optional<String> choice(Key key, String... allowed) {
    Optional<String> value =
        text(key).map(text -> usualSpelling(key, text.toLowerCase(Locale.ROOT)));
    if (value.isPresent() && !Arrays.asList(allowed).contains(value.get())) {
      throw refusal(key, "must be " + String.join(" or ", allowed));
    }
    return value;
  }

  /** A key's value, which must be a positive number; nothing if it says that there is no limit. */
  public Optional<Double> number(Key key) {
    return text(key)
        .filter(text -> !isUnlimited(key))
        .map(
            text -> {
              boolean numeric = text.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
              if (!numeric || Double.parseDouble(text) <= 0) {
                throw refusal(key, "must be a positive number, with a decimal point if any");
              }
              return Double.parseDouble(text);
            });
  }

  /** The existing file or folder that a key names. A space may be one that cnftune ships. */
  public Optional<Path> path(Key key) {
    return text(key)
        .filter(name -> !name.equals("None"))
        .map(
            name -> {
              List<Path> tried = new ArrayList<>(key == Key.EXEC_DIR ? folders() : bases());
              if (key == Key.PCS) {
                tried.add(Installation.home());
              }
              for (Path base : tried) {
                File found = name.startsWith("/") ? new File(name) : new File(base.toFile(), name);
                if (found.exists()) {
                  return found.toPath().normalize();
                }
              }
              throw refusal(
                  key, "names nothing that exists, from the working folder or the scenario's");
            });
  }

  /** The folders that relative paths are tried from, in order. */
  public List<Path> bases() {
    List<Path> bases = new ArrayList<>(folders());
    path(Key.EXEC_DIR).ifPresent(bases::add);
    return bases;
  }

  /** A refusal of a key's value that names its line. */
  public InputException refusal(Key key, String cause) {
    Entry entry = entries.get(key);
    return entry == null
        ? InputException.in(file, key.spellings().get(0) + " " + cause)
        : InputException.at(file, entry.line(), entry.key() + " = " + entry.value() + ": " + cause);
  }

  /** The working folder, as in SMAC, then the scenario's folder and those above it. */
  private List<Path> folders() {
    List<Path> folders = new ArrayList<>(List.of(Path.of("").toAbsolutePath()));
    for (Path above = file.toAbsolutePath().normalize().getParent();
        above != null;
        above = above.getParent()) {
      folders.add(above);
    }
    return folders;
  }

  private static String withoutComment(String line) {
    for (Matcher found = QUOTED_OR_COMMENT.matcher(line); found.find(); ) {
      if (found.group().equals("#")) {
        return line.substring(0, found.start());
      }
    }
    return line;
  }

  private static String unquoted(String value) {
    return QUOTED.matcher(value).matches() ? value.substring(1, value.length() - 1) : value;
  }

  /** Quotes around a whole command go, unless they hold the path of one program. */
  private String command(String value) {
    String inner = unquoted(value);
    boolean program =
        !inner.equals(value)
            && inner.matches(".*\\h.*")
            && (new File(inner).isFile()
                || bases().stream().anyMatch(base -> new File(base.toFile(), inner).isFile()));
    return program ? '"' + inner + '"' : inner.replaceAll("\\h", " ");
  }

  /** SMAC3 takes more words for truth than SMAC 2, and PAR for a mean. */
  private static String usualSpelling(Key key, String value) {
    return switch (key) {
      case DETERMINISTIC ->
          value.replaceFirst("^(t|y|yes|on)$", "true").replaceFirst("^(f|n|no|off)$", "false");
      case OVERALL_OBJECTIVE ->
          value.replaceFirst("^(par|mean)1?$", "mean").replaceFirst("^par1000$", "mean1000");
      default -> value;
    };
  }

  private boolean isUnlimited(Key key) {
    return text(key).filter(text -> UNLIMITED.matcher(text).matches()).isPresent();
  }

  /** A run always has limits, and a search needs one to end. */
  private void noteDefaults() {
    boolean endless = BUDGETS.stream().allMatch(key -> text(key).isEmpty() || isUnlimited(key));
    entries.forEach(
        (key, entry) -> {
          boolean needed = BUDGETS.contains(key) ? endless : key == Key.CUTOFF || key == Key.MEMORY;
          if (needed && isUnlimited(key)) {
            unhonoured.add(
                (file
                        + ":"
                        + entry.line()
                        + ": "
                        + entry.key()
                        + " sets no limit, and one is needed")
                    + "; the default holds unless the command line gives another");
          }
        });
  }

  private void add(String line, int number) {
    Matcher setting = SETTING.matcher(line);
    if (!setting.matches() || (setting.group(2).isEmpty() && !SmacKeys.isOther(setting.group(1)))) {
      throw InputException.at(file, number, "expected 'key = value'");
    }
    Entry entry = new Entry(setting.group(1), setting.group(2), number);
    Optional<Key> key = Key.of(entry.key());
    if (key.isPresent()) {
      Entry earlier = entries.put(key.get(), entry);
      if (earlier != null && !unquoted(earlier.value()).equals(unquoted(entry.value()))) {
        throw InputException.at(
            file, number, entry.key() + " is set in line " + earlier.line() + " too");
      }
      return;
    }
    List<String> known =
        Arrays.stream(Key.values()).flatMap(each -> each.spellings().stream()).toList();
    String suggestion = Spelling.suggestion(entry.key(), known);
    if (!suggestion.isEmpty()
        && entry.key().length() >= SHORTEST_MISSPELT
        && !SmacKeys.isOther(entry.key())) {
      throw InputException.at(file, number, "unknown key '" + entry.key() + "'" + suggestion);
    }
    unhonoured.add(file + ":" + number + ": cnftune does not honour the key '" + entry.key() + "'");
  }
}
