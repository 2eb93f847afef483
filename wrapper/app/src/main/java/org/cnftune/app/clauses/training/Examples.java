package org.cnftune.app.clauses.training;

import com.google.common.primitives.Booleans;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cnftune.app.clauses.traces.Point;
import org.cnftune.app.clauses.traces.Traces.Sampled;

/** The points of some groups of formulas for which a question has an answer, as a table. */
final class Examples {
  final double[][] table;
  final boolean[] keep;

  /** The number of each row's group, from 0. Groups without rows have none. */
  final int[] groups;

  final int groupCount;

  Examples(List<List<Sampled>> groupsOfFormulas, PredictionTask question) {
    List<double[]> rows = new ArrayList<>();
    List<Boolean> answers = new ArrayList<>();
    IntStream.Builder numbers = IntStream.builder();
    int count = 0;
    for (List<Sampled> group : groupsOfFormulas) {
      int before = rows.size();
      for (Point point : group.stream().flatMap(each -> each.points().stream()).toList()) {
        if (question.answer(point).isPresent()) {
          rows.add(point.features());
          answers.add(question.answer(point).get());
          numbers.add(count);
        }
      }
      count += rows.size() > before ? 1 : 0;
    }
    table = rows.toArray(double[][]::new);
    keep = Booleans.toArray(answers);
    groups = numbers.build().toArray();
    groupCount = count;
  }

  int[] rows() {
    return IntStream.range(0, table.length).toArray();
  }

  boolean hasBothAnswers() {
    return hasBothAnswers(rows());
  }

  boolean hasBothAnswers(int[] rows) {
    return IntStream.of(rows).anyMatch(row -> keep[row] != keep[rows[0]]);
  }

  /** The rows' scores, divided by their answers. */
  ScoredRows scored(IntToDoubleFunction scoreOfRow) {
    return new ScoredRows(
        IntStream.of(rows()).filter(row -> keep[row]).mapToDouble(scoreOfRow).toArray(),
        IntStream.of(rows()).filter(row -> !keep[row]).mapToDouble(scoreOfRow).toArray());
  }
}
