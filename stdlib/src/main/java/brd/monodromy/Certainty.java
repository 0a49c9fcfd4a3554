package brd.monodromy;

/** How far a result can be relied on, from the weakest. */
public enum Certainty {
  /** What was found passed the numerical checks, but there may be more: sheets, or generators. */
  LOWER_BOUND("lower bound"),
  /** Found in floating point, or on a random line, and it passed checks that it is complete. */
  CHECKED("numerically checked"),
  /** Exact algebra and bounded rounding errors leave no other possibility. */
  PROVED("proved");

  private final String words;

  Certainty(String words) {
    this.words = words;
  }

  /** The weaker of the two. */
  public Certainty and(Certainty other) {
    return compareTo(other) <= 0 ? this : other;
  }

  @Override
  public String toString() {
    return words;
  }
}
