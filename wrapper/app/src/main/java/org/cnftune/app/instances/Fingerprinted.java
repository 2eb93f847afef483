package org.cnftune.app.instances;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.parallel.Parallel;
import org.cnftune.solver.Instance;

/**
 * An instance with what tells its copies and its relatives.
 *
 * @param fingerprint a hash of its clauses and weights, which neither compression nor comments
 *     change
 * @param kind CNF also for a file that was not read
 * @param sketch comparable with those of the formulas that were read with it
 */
public record Fingerprinted(
    PinnedInstance instance, String fingerprint, FormulaKind kind, ClauseSketch sketch) {

  /**
   * Reads and pins formulas, {@code jobs} at a time, so that a bad one is found before any run. A
   * mix of CNF and WCNF is refused.
   *
   * @param lenient whether a formula that may be cut short gets a warning, and is not refused
   */
  public static List<Fingerprinted> read(List<Instance> instances, int jobs, boolean lenient) {
    instances.stream()
        .filter(each -> each.knownAnswer().isEmpty() && !each.specifics().matches("(?i)0|unknown"))
        .findFirst()
        .ifPresent(
            each ->
                System.err.println(
                    "cnftune: warning: the list's '"
                        + StringUtils.abbreviate(each.specifics(), 80)
                        + "' after "
                        + each.name()
                        + " is no answer such as SAT, and has no effect"));
    List<Fingerprinted> all =
        read(
            instances.stream().map(PinnedInstance::of).toList(),
            jobs,
            file ->
                Dimacs.read(
                    file,
                    1,
                    warning -> System.err.println("cnftune: warning: " + warning),
                    lenient));
    SameKind same = new SameKind();
    all.forEach(each -> same.require(each.instance().file(), each.kind()));
    return all;
  }

  /**
   * Reads formulas that were accepted before. One whose file is gone is known by name and bytes.
   */
  public static List<Fingerprinted> reread(List<PinnedInstance> instances, int jobs) {
    Map<Boolean, List<PinnedInstance>> present =
        instances.stream()
            .collect(Collectors.partitioningBy(each -> new File(each.file()).isFile()));
    return Stream.concat(
            read(present.getOrDefault(true, List.of()), jobs, Dimacs::reread).stream(),
            present.getOrDefault(false, List.of()).stream().map(Fingerprinted::unread))
        .toList();
  }

  /** As {@link #reread}, unless one is no formula. Then all are known by their bytes. */
  public static List<Fingerprinted> ofAnyFiles(List<PinnedInstance> files, int jobs) {
    try {
      return reread(files, jobs);
    } catch (InputException e) {
      return files.stream().map(Fingerprinted::unread).toList();
    }
  }

  /** A file that need not be a formula is known by its bytes. */
  public static Fingerprinted unread(PinnedInstance instance) {
    return new Fingerprinted(
        instance,
        instance.sha256().isEmpty() ? instance.file() : instance.sha256(),
        FormulaKind.CNF,
        ClauseSketch.NONE);
  }

  /** The first of each formula. The other copies are left out with a warning. */
  public static List<Fingerprinted> withoutCopies(List<Fingerprinted> formulas) {
    Map<String, Fingerprinted> first = new LinkedHashMap<>();
    for (Fingerprinted each : formulas) {
      Fingerprinted earlier = first.putIfAbsent(each.fingerprint(), each);
      if (earlier != null) {
        System.err.println(
            "cnftune: warning: "
                + each.instance().file()
                + " is left out: it repeats "
                + earlier.instance().name());
      }
    }
    return List.copyOf(first.values());
  }

  /** The instances of some formulas. */
  public static List<PinnedInstance> instances(List<Fingerprinted> formulas) {
    return formulas.stream().map(Fingerprinted::instance).toList();
  }

  /** A formula's {@link #fingerprint}. */
  public static String hash(Formula formula) {
    Hasher hasher = Hashing.murmur3_128().newHasher().putInt(formula.variables());
    for (int clause = 0; clause < formula.clauses(); clause++) {
      for (int at = formula.start(clause); at < formula.end(clause); at++) {
        hasher.putInt(formula.literal(at));
      }
      hasher.putInt(0);
      if (formula.weight(clause) != Clauses.HARD) {
        hasher.putLong(formula.weight(clause));
      }
    }
    return hasher.hash().toString();
  }

  private static List<Fingerprinted> read(
      List<PinnedInstance> instances, int jobs, Function<Path, Formula> reader) {
    List<PinnedInstance> drawn = new ArrayList<>(instances);
    Collections.shuffle(drawn, new Random(1));
    CommonClauses common =
        CommonClauses.of(
            Math.min(CommonClauses.SAMPLE, drawn.size()),
            i -> Dimacs.reread(Path.of(drawn.get(i).file())));
    Fingerprinted[] all = new Fingerprinted[instances.size()];
    Parallel.items(
        Math.min(jobs, Runtime.getRuntime().availableProcessors()),
        all.length,
        i -> {
          Formula formula = reader.apply(Path.of(instances.get(i).file()));
          all[i] =
              new Fingerprinted(
                  instances.get(i),
                  hash(formula),
                  formula.kind(),
                  ClauseSketch.of(formula, common));
        });
    return List.of(all);
  }
}
