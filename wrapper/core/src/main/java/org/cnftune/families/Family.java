package org.cnftune.families;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.input.Spelling;

/** The families that cnftune generates. */
public enum Family {
  RANDOM("random 3-SAT at the threshold", "variables", 8, 200, 1_000_000, "random3sat", "3sat"),
  QUEENS("queens with blocked squares", "rows", 8, 44, 2000),
  LABS("low-autocorrelation sequences", "bits", 8, 28, 200, "autocorrelation"),
  FACTORING("factoring circuits", "bits per factor", 4, 16, 256, "factor"),
  COLOURING("graph colouring", "vertices", 12, 105, 100_000, "coloring"),
  HAMILTONIAN("Hamiltonian cycles", "vertices", 6, 29, 150, "hamilton"),
  ORDERING("the ordering principle", "elements", 5, 28, 300, "orderingprinciple");

  private final String meaning;
  private final String unit;
  private final int smallest;
  private final int standard;
  private final int largest;
  private final String aliases;

  Family(String meaning, String unit, int smallest, int standard, int largest, String... aliases) {
    this.meaning = meaning;
    this.unit = unit;
    this.smallest = smallest;
    this.standard = standard;
    this.largest = largest;
    this.aliases = " " + label() + " " + String.join(" ", aliases) + " ";
  }

  /** The family with this name. */
  public static Family named(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    for (Family family : values()) {
      if (!plain.isEmpty() && family.aliases.contains(" " + plain + " ")) {
        return family;
      }
    }
    List<String> names = Arrays.stream(values()).map(Family::label).toList();
    throw new InputException(
        "unknown family '%s' (known: %s)%s"
            .formatted(name, String.join(", ", names), Spelling.suggestion(name, names)));
  }

  /** Its name on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What it is, and what its size counts. */
  public String meaning() {
    return meaning + "; size: " + unit + ", default " + standard;
  }

  /** The size at which CaDiCaL takes a fraction of a second. */
  public int standardSize() {
    return standard;
  }

  /** The formula of this size that the seed selects. */
  public Formula generate(int size, long seed) {
    if (size < smallest || size > largest) {
      throw new InputException(
          label() + " takes a size from " + smallest + " to " + largest + " (" + unit + ")");
    }
    // Random's algorithm is fixed by its specification, but neighbouring seeds start alike.
    Random random = new Random((seed * 0x9e3779b97f4a7c15L) >>> 16);
    return switch (this) {
      case RANDOM -> RandomThreeSat.generate(size, random);
      case QUEENS -> Queens.generate(size, random);
      case LABS -> Autocorrelation.generate(size, random);
      case FACTORING -> Factoring.generate(size, random);
      case COLOURING -> Colouring.generate(size, random);
      case HAMILTONIAN -> Hamiltonian.generate(size, random);
      case ORDERING -> OrderingPrinciple.generate(size, random);
    };
  }
}
