package org.cnftune.app.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cnftune.runs.RunRecord;

/**
 * What a report shows. All text is plain, not HTML.
 *
 * @param title names the experiment in the browser's tab
 * @param headline the verdict in a sentence
 * @param details sentences that follow it
 * @param bands a header, and the speed-ups for each band of the baseline's time; or nothing
 * @param applyCommand the command that applies the result, or nothing
 * @param cautions what weakens the verdict; the scores' own cautions are added
 * @param runs the runs to score and plot
 * @param baseline the system to compare with
 * @param configured the systems to plot against the baseline, if any
 * @param search the search that found the ordering, if there was one
 * @param searchTables further tables on that search
 * @param provenance labelled facts on how the runs were made, in the map's order
 */
public record ReportContent(
    String title,
    String headline,
    List<String> details,
    List<List<String>> bands,
    String applyCommand,
    List<String> cautions,
    List<RunRecord> runs,
    String baseline,
    List<String> configured,
    Optional<SearchFindings> search,
    List<ReportTable> searchTables,
    Map<String, String> provenance) {
  /** The same, with what each system is before its name in the table of runs. */
  public ReportContent naming(Map<String, String> meanings) {
    UnaryOperator<String> name =
        system ->
            meanings.containsKey(system)
                ? Secrets.hidden(meanings.get(system)) + " (" + system + ")"
                : system;
    return new ReportContent(
        title,
        headline,
        details,
        bands,
        applyCommand,
        cautions,
        runs.stream().map(run -> run.named(name.apply(run.system()))).toList(),
        name.apply(baseline),
        configured.stream().map(name).toList(),
        search,
        searchTables,
        provenance);
  }
}
