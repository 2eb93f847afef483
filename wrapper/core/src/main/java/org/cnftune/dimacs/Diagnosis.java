package org.cnftune.dimacs;

import java.util.Locale;

/** Says what a file that is not DIMACS CNF seems to be. */
final class Diagnosis {
  static final String OVERFLOW =
      "the soft weights up to this clause sum to 2^63 or more; the limit is " + Long.MAX_VALUE;

  private Diagnosis() {}

  /** Explains a word that is no literal; {@code text} is the file from that word on. */
  static String ofToken(String token, String text, boolean startsLine) {
    if (token.matches("[-+]?\\d+") && !token.matches("-0+")) {
      return ofLargeLiteral(token);
    }
    String format = startsLine ? format(token, text) : "";
    if (!format.isEmpty()) {
      return format;
    }
    if (token.chars().anyMatch(c -> c < ' ')) {
      return "this seems to be a binary file, not DIMACS CNF";
    }
    return "expected a literal but found the word '" + shown(token) + "'";
  }

  static String ofLargeLiteral(String token) {
    return "literal " + shown(token) + " is too large; the limit is " + Integer.MAX_VALUE;
  }

  /** Explains an {@code h} where a literal belongs. */
  static String ofHardMark(boolean startsLine) {
    return startsLine
        ? "'h' marks a hard clause of weighted MaxSAT, but the header says 'p cnf'"
        : "expected a literal but found the word 'h'";
  }

  /** Explains a word that stands where a weight belongs; {@code otherwise} suits a literal. */
  static String ofWeight(String token, String otherwise) {
    String weight = "the weight " + shown(token);
    if (token.matches("\\+?\\d+")) {
      return weight + " is too large; soft weights must sum to less than 2^63";
    }
    if (token.matches("[-+]?(\\d+[.,/]?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      return token.startsWith("-")
          ? weight + " is negative; a clause of weighted MaxSAT starts with 'h' or a weight from 0"
          : weight + " is not written as a whole number; scale fractional weights to whole ones";
    }
    return otherwise.replace("expected a literal", "expected a weight or 'h'");
  }

  /** Explains a {@code p} line that is no header of the expected kind. */
  static String ofHeader(String[] words) {
    return switch (words.length < 2 ? "" : words[1].toLowerCase(Locale.ROOT)) {
      case "wcnf" ->
          "expected the header 'p wcnf VARIABLES CLAUSES [TOP]', with whole numbers below 2^64, but found '"
              + shown(String.join(" ", words))
              + "'";
      case "inccnf" -> "this seems to be incremental CNF (iCNF), not plain CNF";
      case "knf", "cnf+" -> "this seems to have cardinality constraints, which plain CNF lacks";
      case "edge", "col" -> "this seems to be a DIMACS graph, not a formula";
      default ->
          "expected the header 'p cnf VARIABLES CLAUSES' but found '"
              + shown(String.join(" ", words))
              + "'";
    };
  }

  private static String format(String token, String text) {
    if (text.startsWith("version https://git-lfs")) {
      return "this seems to be a Git LFS pointer, not the formula; run 'git lfs pull'";
    }
    if (text.startsWith("/annex/objects/")) {
      return "this seems to be a git-annex pointer, not the formula; run 'git annex get'";
    }
    if (text.startsWith("PK\3\4")) {
      return "this seems to be a zip archive; unpack it first";
    }
    if (token.matches("x-?\\d*")) {
      return "this seems to be an XOR clause (CryptoMiniSat's extension), not plain CNF";
    }
    if (token.startsWith("<")) {
      return "this seems to be HTML or XML, not DIMACS CNF";
    }
    return switch (token) {
      case "a", "e" -> "this seems to be a quantified formula (QBF in QDIMACS), not plain CNF";
      case "d" -> "this seems to be a DRAT proof, not a formula";
      case "s", "v", "SAT", "UNSAT" -> "this seems to be a solver's answer, not a formula";
      case "aig", "aag" -> "this seems to be an AIGER circuit, not DIMACS CNF";
      case "*" -> "this seems to be a pseudo-Boolean problem (OPB), not DIMACS CNF";
      default -> "";
    };
  }

  private static String shown(String text) {
    String printable = text.replaceAll("[^ -~]", "?");
    return printable.length() > 40 ? printable.substring(0, 40) + "..." : printable;
  }
}
