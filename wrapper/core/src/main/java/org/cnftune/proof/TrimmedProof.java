package org.cnftune.proof;

import static org.cnftune.proof.ClauseArena.NONE;

import java.io.IOException;
import java.io.Writer;

/** Writes the used lemmas, and deletes each clause after its last use. */
final class TrimmedProof {
  private final ForwardPass forward;
  private final ClauseArena arena;
  private final Uses uses;
  private final Writer out;
  private final StringBuilder line = new StringBuilder();

  /** By lemma, the head of the list of clauses that it is the last to use. */
  private final int[] lastUsedBy;

  TrimmedProof(ForwardPass forward, Uses uses, Writer out) {
    this.forward = forward;
    this.uses = uses;
    this.out = out;
    arena = forward.arena;
    lastUsedBy = new int[forward.pivots.size()];
  }

  /** RAT lemmas were checked against the core alone, so they need the other clauses deleted. */
  void write(boolean hasRatLemmas) throws IOException {
    int clause = arena.first();
    for (int number = 0; number < arena.count(); number++, clause = arena.after(clause)) {
      int lemma = number - forward.originals;
      int last = uses.last(number);
      if (last < 0) {
        if (lemma < 0 && hasRatLemmas) {
          writeDeletion(clause);
        }
        continue;
      }
      if (last < lastUsedBy.length) {
        arena.setLink(clause, lastUsedBy[last]);
        lastUsedBy[last] = clause;
      }
      if (lemma >= 0) {
        writeStep("", clause, forward.pivots.get(lemma));
        for (int done = lastUsedBy[lemma]; done != NONE; done = arena.link(done)) {
          writeDeletion(done);
        }
      }
    }
    out.write("0\n");
  }

  private void writeDeletion(int clause) throws IOException {
    writeStep("d ", clause, arena.literal(clause, 0));
  }

  private void writeStep(String prefix, int clause, int first) throws IOException {
    line.setLength(0);
    line.append(prefix).append(forward.clause.dimacs(first)).append(' ');
    for (int i = 0; i < arena.size(clause); i++) {
      if (arena.literal(clause, i) != first) {
        line.append(forward.clause.dimacs(arena.literal(clause, i))).append(' ');
      }
    }
    out.append(line.append("0\n"));
  }
}
