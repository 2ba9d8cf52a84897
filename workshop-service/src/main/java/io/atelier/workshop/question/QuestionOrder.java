package io.atelier.workshop.question;

/** How a list of questions is sorted. A position, which is a page's cursor, only ever rises. */
enum QuestionOrder {
  NEWEST("%d - seq"),
  OLDEST("seq"),

  /** Of those with equal votes, the one that has waited longest comes first. */
  VOTES("(10000000 - published_votes)::numeric * %d + seq");

  /** A restore moves a seq to 16 digits. None passes what JavaScript holds exactly. */
  private static final long ABOVE_ANY_SEQ = 1L << 53;

  /** In SQL. It can be larger than a long. */
  final String position;

  QuestionOrder(String position) {
    this.position = position.replace("%d", Long.toString(ABOVE_ANY_SEQ));
  }
}
