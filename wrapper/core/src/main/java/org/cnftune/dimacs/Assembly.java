package org.cnftune.dimacs;

import java.util.OptionalLong;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.WcnfForm;
import org.cnftune.input.InputException;
import org.jspecify.annotations.Nullable;

/** Joins blocks into a formula of one kind, and holds the file to its header. */
final class Assembly {
  /** Arrays are indexed by variable, so numbering may be only this much sparser than content. */
  private static final long FREE_VARIABLES = 1 << 22;

  private static final long VARIABLES_PER_LITERAL = 8;

  private final Formula.Builder builder = new Formula.Builder();
  private final Object source;
  private final long expectedBytes;
  private final Flaws flaws;

  /** Absent for plain CNF. */
  private final @Nullable WeightColumn weights;

  private long linesBefore;
  private long headerLine;
  private long declaredVariables;
  private long declaredClauses;
  private long lastNumberLine;
  private long lastCommentLine;
  private long trailerLine;
  private boolean clauseOpen;
  private boolean thirdNumber;
  private boolean lastLineOpen;

  /** Thrown unless the header's count confirms that the comment hid no end of a clause. */
  private @Nullable InputException commentInClause;

  private long bytesSeen;
  private long bytesAtNextForecast;

  /** {@code expectedBytes} is 0 when the size is unknown. */
  Assembly(FormulaKind kind, Object source, long expectedBytes, Flaws flaws) {
    weights = kind == FormulaKind.WCNF ? new WeightColumn(builder, source) : null;
    this.source = source;
    this.expectedBytes = expectedBytes;
    this.flaws = flaws;
    bytesAtNextForecast = expectedBytes / 32;
  }

  void add(Block block) {
    int numbers = trailerLine > 0 ? 0 : block.count;
    for (Block.Mark mark : block.marks) {
      long line = linesBefore + mark.line() + 1;
      switch (mark.kind()) {
        case COMMENT -> {
          builder.comment("c" + mark.text().substring(1));
          lastCommentLine = line;
        }
        case COMMENT_IN_CLAUSE -> {
          builder.comment(mark.text());
          if (commentInClause == null) {
            String word = mark.text().split("\\s", 2)[0];
            commentInClause = InputException.at(source, line, Diagnosis.ofToken(word, word, false));
          }
        }
        case HEADER -> header(mark, line);
        case HARD, WIDE -> {
          if (weights == null) {
            throw InputException.at(source, line, mark.text());
          }
        }
        case ERROR -> throw InputException.at(source, line, cause(mark, block));
        case TRAILER -> {
          numbers = Math.min(numbers, mark.numbersBefore());
          trailerLine = line;
        }
      }
    }
    for (int i = numbers; i < block.count; i++) {
      if (block.numbers[i] != 0) {
        throw InputException.at(source, trailerLine, "clauses follow the end mark '%'");
      }
    }
    if (numbers > 0) {
      if (weights == null) {
        builder.numbers(block.numbers, numbers);
        clauseOpen = block.numbers[numbers - 1] != 0;
      } else {
        weights.add(block, numbers, linesBefore);
        clauseOpen = !weights.expectsWeight();
      }
      lastNumberLine = linesBefore + block.lastNumberLine + 1;
    }
    linesBefore += block.lines;
    lastLineOpen = block.lineEndAdded;
    bytesSeen += block.length;
    forecast(block.count);
  }

  Formula finish() {
    if (headerLine == 0 && lastNumberLine == 0 && weights == null) {
      throw InputException.in(source, "is empty: it has no 'p cnf' header and no clause");
    }
    if (commentInClause != null && (clauseOpen || builder.build().clauses() != declaredClauses)) {
      throw commentInClause;
    }
    if (clauseOpen) {
      closeLastClause();
    }
    Formula content = builder.build();
    requireDenseNumbering(content);
    if (headerLine == 0) {
      if (lastLineOpen && lastCommentLine == linesBefore) {
        mayBeCutShort(
            lastCommentLine, "it ends inside a comment, and no header counts its clauses");
      }
      if (weights == null) {
        warn(1, "there is no 'p cnf' header");
      } else if (content.clauses() == 0) {
        warn(1, "there is no clause");
      }
      return content;
    }
    if (thirdNumber && content.variables() > declaredVariables) {
      throw InputException.at(
          source,
          headerLine,
          "the header has a third number and clauses have numbers above its variables; if those are weights, write 'p wcnf'");
    }
    if (thirdNumber) {
      warn(headerLine, "the header's third number is ignored");
    }
    if (content.variables() > declaredVariables) {
      warn(headerLine, declares(declaredVariables, "variables", content.variables()));
    }
    if (content.clauses() < declaredClauses) {
      mayBeCutShort(headerLine, declares(declaredClauses, "clauses", content.clauses()));
    } else if (content.clauses() > declaredClauses) {
      warn(headerLine, declares(declaredClauses, "clauses", content.clauses()));
    }
    if (weights != null && weights.topMakesAllHard()) {
      warn(headerLine, "no weight is below TOP, so every clause is hard and nothing is optimised");
    }
    Formula formula = builder.variables((int) declaredVariables).build();
    return weights != null && weights.lacksTop() ? formula.inForm(WcnfForm.CLASSIC) : formula;
  }

  /** Whether there are clauses, and the last one is closed. */
  boolean endsAfterClause() {
    return lastNumberLine > 0 && !clauseOpen;
  }

  /** What is wrong with a word, which depends on whether a weight or a literal belongs there. */
  private String cause(Block.Mark error, Block block) {
    if (weights == null) {
      return error.text();
    }
    weights.add(block, error.numbersBefore(), linesBefore);
    return weights.expectsWeight() ? Diagnosis.ofWeight(error.token(), error.text()) : error.text();
  }

  /**
   * Sizes the arrays from the density of what was read, so that they are rarely copied. The builder
   * wants room for a whole block in each.
   */
  private void forecast(int block) {
    if (bytesSeen >= bytesAtNextForecast && bytesSeen < expectedBytes / 2) {
      Formula part = builder.build();
      double scale = 1.02 * expectedBytes / bytesSeen;
      builder.reserve(
          (long) (part.clauses() * scale) + block, (long) (part.literals() * scale) + block);
      bytesAtNextForecast = Long.MAX_VALUE;
    }
  }

  private void header(Block.Mark mark, long line) {
    if (headerLine > 0) {
      throw InputException.at(
          source, line, "a second header; this seems to be two formulas in one file");
    }
    String[] words = words(mark.text().strip());
    if (weights != null && words.length > 1 && words[1].equalsIgnoreCase("cnf")) {
      throw InputException.at(
          source,
          line,
          "the header says 'p cnf', but the name or an 'h' line says weighted MaxSAT");
    }
    OptionalLong top = weights != null && words.length > 4 ? top(words[4]) : OptionalLong.empty();
    thirdNumber = weights == null && words.length > 4 && isCount(words[4]);
    int length = top.isPresent() || thirdNumber ? 5 : 4;
    boolean wellFormed =
        (words.length == length || (words.length > length && words[length].equals("c")))
            && words[1].equalsIgnoreCase(weights == null ? "cnf" : "wcnf")
            && isCount(words[2])
            && isCount(words[3]);
    if (!wellFormed) {
      throw InputException.at(source, line, Diagnosis.ofHeader(words));
    }
    if (lastNumberLine > 0 || mark.numbersBefore() > 0) {
      throw InputException.at(source, line, "the header comes after clauses");
    }
    headerLine = line;
    builder.endOfLeadingComments();
    declaredVariables = Long.parseLong(words[2]);
    declaredClauses = Long.parseLong(words[3]);
    if (weights != null) {
      weights.header(top);
    }
  }

  private static String[] words(String line) {
    return line.strip().split("\\s+", -1);
  }

  private static boolean isCount(String word) {
    return word.matches("\\d{1,18}");
  }

  private static OptionalLong top(String word) {
    try {
      return OptionalLong.of(Long.parseUnsignedLong(word));
    } catch (NumberFormatException e) {
      return OptionalLong.empty();
    }
  }

  private void closeLastClause() {
    if (weights != null && weights.endsWithWeight()) {
      throw InputException.at(
          source, lastNumberLine, "the file seems to be cut off: it ends with a clause's weight");
    }
    int clauses = builder.numbers(new int[] {0}, 1).build().clauses();
    if (clauses < declaredClauses) {
      mayBeCutShort(lastNumberLine, "it ends inside clause " + clauses + " of " + declaredClauses);
    } else if (lastLineOpen && lastNumberLine == linesBefore) {
      mayBeCutShort(lastNumberLine, "it ends in neither 0 nor a line end");
    } else {
      warn(lastNumberLine, "the last clause lacks its closing 0");
    }
  }

  private void requireDenseNumbering(Formula content) {
    long limit =
        Math.min(Formula.CAPACITY / 4, FREE_VARIABLES + VARIABLES_PER_LITERAL * content.literals());
    String cause = " for a formula of " + content.literals() + " literals; the limit is " + limit;
    if (content.variables() > limit) {
      throw InputException.in(
          source, "variable " + content.variables() + " is numbered too high" + cause);
    }
    if (declaredVariables > limit) {
      throw InputException.at(
          source,
          headerLine,
          "the header's " + declaredVariables + " variables are too many" + cause);
    }
  }

  private static String declares(long declared, String what, long found) {
    return "the header declares " + declared + " " + what + " but the file has " + found;
  }

  private void warn(long line, String cause) {
    flaws.warn(source + ":" + line + ": " + cause);
  }

  private void mayBeCutShort(long line, String cause) {
    flaws.mayBeCutShort(source + ":" + line + ": " + cause);
  }
}
