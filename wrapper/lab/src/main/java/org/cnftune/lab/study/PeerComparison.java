package org.cnftune.lab.study;

import static org.cnftune.lab.tables.MarkdownPage.figure;
import static org.cnftune.lab.tables.MarkdownPage.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.evaluation.Evaluation;
import org.cnftune.lab.peers.GreedyRace;
import org.cnftune.lab.peers.Irace;
import org.cnftune.lab.peers.Peer;
import org.cnftune.lab.peers.PlainSmac;
import org.cnftune.lab.study.PeerTrial.Outcome;
import org.cnftune.lab.tables.MarkdownPage;

/** cnftune against other configurators, from the first set-up, at equal time and cores. */
final class PeerComparison implements Part {
  private final StudyFolder study;
  private final List<Peer> peers = new ArrayList<>(List.of(new PlainSmac(), new Irace()));

  PeerComparison(StudyFolder study) {
    this.study = study;
    study.design().greedyRace().ifPresent(script -> peers.add(new GreedyRace(script)));
  }

  @Override
  public Map<String, Runnable> tasks() {
    Map<String, Runnable> tasks = new LinkedHashMap<>();
    trials().forEach(trial -> tasks.put(trial.name(), trial::run));
    return tasks;
  }

  @Override
  public void describe(MarkdownPage page) {
    List<PeerTrial> done = trials().stream().filter(each -> study.hasRuns(each.test())).toList();
    if (done.isEmpty()) {
      return;
    }
    page.line("\n## Against other configurators\n");
    page.line(
        "Typical speed-ups of each winner over %s, for each seed. Each configurator had %s on %d"
            + " cores, and the common test a cutoff of %s.\n",
        StudyFolder.label(study.design().setUps().get(0)),
        seconds(done, trial -> trial.own().plan().budget().time().orElseThrow()),
        done.get(0).own().plan().jobs(),
        seconds(done, trial -> Evaluation.in(study.root().resolve(trial.test())).cutoff()));
    Map<PeerTrial, List<Outcome>> outcomes = new LinkedHashMap<>();
    done.forEach(trial -> outcomes.put(trial, trial.outcomes()));
    page.header(
        Stream.concat(Stream.of("Family", PeerTrial.CNFTUNE), peers.stream().map(Peer::name))
            .toArray(String[]::new));
    for (String family : done.stream().map(PeerTrial::family).distinct().toList()) {
      row(
          page,
          family,
          done.stream().filter(each -> each.family().equals(family)).map(outcomes::get).toList(),
          own ->
              own.stream().map(each -> figure(each.typical())).collect(Collectors.joining(", ")));
    }
    totals(page, List.copyOf(outcomes.values()));
    done.forEach(trial -> attach(page, trial));
  }

  private void totals(MarkdownPage page, List<List<Outcome>> all) {
    row(page, "**Geometric mean**", all, own -> "**" + geometricMean(own, Outcome::typical) + "**");
    row(page, "The same for PAR2", all, own -> geometricMean(own, Outcome::par2));
    row(
        page,
        format(
            "Solved (the original: %.0f)",
            all.stream().mapToDouble(trial -> trial.get(0).originalSolved()).sum()),
        all,
        own -> format("%.0f", own.stream().mapToDouble(Outcome::solved).sum()));
    row(page, "Mean runs of a search", all, own -> mean(own, each -> each.found().runs()));
    row(page, "Mean seconds taken", all, own -> mean(own, each -> each.found().seconds()));
  }

  /** A row with a cell for each configurator, made from its outcomes in some trials. */
  private void row(
      MarkdownPage page,
      String title,
      List<List<Outcome>> trials,
      Function<List<Outcome>, String> cell) {
    Stream<String> cells =
        IntStream.rangeClosed(0, peers.size())
            .mapToObj(column -> cell.apply(trials.stream().map(own -> own.get(column)).toList()));
    page.row(Stream.concat(Stream.of(title), cells).toArray(String[]::new));
  }

  private void attach(MarkdownPage page, PeerTrial trial) {
    String to = trial.name() + "/";
    page.attach(to + StudyFolder.RUNS, study.runsFile(trial.test()));
    trial.files().forEach(file -> page.attach(to + file.getFileName(), file));
  }

  private List<PeerTrial> trials() {
    List<PeerTrial> trials = new ArrayList<>();
    for (int number = 1; number <= study.design().peerSeeds(); number++) {
      for (String family : study.families()) {
        trials.add(new PeerTrial(study, peers, family, number));
      }
    }
    return trials;
  }

  private static String seconds(List<PeerTrial> trials, ToDoubleFunction<PeerTrial> setting) {
    return trials.stream()
        .map(trial -> format("%.0f s", setting.applyAsDouble(trial)))
        .distinct()
        .collect(Collectors.joining(" or "));
  }

  private static String geometricMean(List<Outcome> outcomes, ToDoubleFunction<Outcome> ratio) {
    return figure(StatUtils.geometricMean(outcomes.stream().mapToDouble(ratio).toArray()));
  }

  private static String mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> value) {
    return format("%.0f", outcomes.stream().mapToDouble(value).average().orElseThrow());
  }
}
