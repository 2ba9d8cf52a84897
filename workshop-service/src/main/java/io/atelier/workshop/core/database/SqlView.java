package io.atelier.workshop.core.database;

/**
 * The columns that a package lets other packages join with, for a list that must be filtered or
 * sorted by them. It goes into a query where a table would, and needs an alias. As a subquery it
 * cannot be written to, and PostgreSQL plans it as it would the table.
 */
public record SqlView(String query) {
  @Override
  public String toString() {
    return "(" + query + ")";
  }
}
