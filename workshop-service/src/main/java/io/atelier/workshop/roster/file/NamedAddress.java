package io.atelier.workshop.roster.file;

import io.atelier.workshop.core.identity.User;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An address, in lower case, and the name that a mail program puts before it. */
record NamedAddress(String email, @Nullable String name) {
  private static final int MAX_LENGTH = 254;
  private static final String LETTER = "\\p{L}\\p{M}\\p{N}";
  private static final Pattern ADDRESS =
      Pattern.compile(
          "[%1$s!#$%%&'*+/=?^_`{}~-]+(\\.[%1$s!#$%%&'*+/=?^_`{}~-]+)*@([%1$s][%1$s-]*\\.)+\\p{L}[%1$s-]+"
              .formatted(LETTER));
  private static final Pattern NAMED = Pattern.compile("([^<>]*)<([^<>]+)>");

  static Optional<NamedAddress> parse(String cell) {
    if (cell.length() > 2 * MAX_LENGTH || cell.indexOf('@') < 0) {
      return Optional.empty();
    }
    Matcher named = NAMED.matcher(cell);
    boolean hasName = named.matches();
    String address =
        Normalizer.normalize(hasName ? named.group(2).strip() : cell, Normalizer.Form.NFKC)
            .replaceFirst("^'(.*)'$", "$1")
            .replaceFirst("(?i)^mailto:", "");
    String name = hasName ? named.group(1).strip().replaceFirst("^[\"'](.*)[\"']$", "$1") : "";
    boolean justTheAddress = name.equalsIgnoreCase(address);
    // Another address before it means that the line was not cut at its separator.
    if (address.length() > MAX_LENGTH
        || !ADDRESS.matcher(address).matches()
        || (name.contains("@") && !justTheAddress)) {
      return Optional.empty();
    }
    return Optional.of(
        new NamedAddress(User.keyOf(address), name.isEmpty() || justTheAddress ? null : name));
  }

  /** One, or several with spaces between them; else none. */
  static List<NamedAddress> allIn(String cell) {
    Optional<NamedAddress> one = parse(cell);
    if (one.isPresent()) {
      return List.of(one.get());
    }
    List<Optional<NamedAddress>> words =
        Stream.of(cell.split("\\s+", -1)).map(NamedAddress::parse).toList();
    return words.stream().allMatch(Optional::isPresent)
        ? words.stream().flatMap(Optional::stream).toList()
        : List.of();
  }

  static boolean isOne(String cell) {
    return parse(cell).isPresent();
  }
}
