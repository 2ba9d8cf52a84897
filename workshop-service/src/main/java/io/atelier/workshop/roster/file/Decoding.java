package io.atelier.workshop.roster.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.atelier.protocol.Refusal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Turns a text file's bytes into text. Unicode shows itself. A code page does not, so a guess is
 * taken only if it gives plausible words, and then the user is told.
 */
final class Decoding {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern WORD = Pattern.compile("[^\\x00-@\\[-`{-\\x7f\\u00a0]+");

  /** What a wrong code page leaves: symbols, a capital after a small letter, or mixed scripts. */
  private static final Pattern GARBLED =
      Pattern.compile(
          "[^\\p{L}\\p{M}‘’“”–—…´·€£°«»¿¡・]|\\p{Ll}[\\p{Lu}&&[^A-Z]]|\\p{L}[“”…€£°«»¿¡]\\p{L}|[ªºƒ]\\p{L}"
              + "|[\\p{IsLatin}][\\p{L}&&\\P{IsLatin}]|[\\p{L}&&\\P{IsLatin}][\\p{IsLatin}]|^[\\p{IsLatin}&&[^A-Za-z]]{3,}$");

  private Decoding() {}

  static String decode(byte[] bytes, @Nullable String encoding, Consumer<String> notes) {
    String marked = UniversalDetector.detectCharsetFromBOM(bytes);
    if (marked != null || encoding != null) {
      Charset charset =
          named(marked != null ? marked : requireNonNull(encoding))
              .orElseThrow(
                  () -> Refusal.invalid("encoding", new RosterFileReasons.UnknownEncoding()));
      return strictly(bytes, charset)
          .orElseThrow(
              () -> Table.unreadable(new RosterFileReasons.InvalidInEncoding(charset.name())));
    }
    return unmarkedUtf16(bytes)
        .or(() -> Optional.of(UTF_8))
        .flatMap(charset -> strictly(bytes, charset))
        .orElseGet(() -> guess(bytes, notes));
  }

  private static String guess(byte[] bytes, Consumer<String> notes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    List<Charset> candidates = new ArrayList<>(List.of(WESTERN));
    Optional.ofNullable(detector.getDetectedCharset())
        .flatMap(Decoding::named)
        .ifPresent(candidates::add);
    for (Charset charset : candidates) {
      Optional<String> text =
          strictly(bytes, charset).filter(it -> foreignWords(it).noneMatch(Decoding::isGarbled));
      if (text.isPresent()) {
        notes.accept(
            "The file is not UTF-8, and was read as %s. If names such as %s look wrong, choose its encoding."
                .formatted(
                    charset.name(),
                    foreignWords(text.get())
                        .distinct()
                        .limit(3)
                        .map(Table::quote)
                        .collect(Collectors.joining(", "))));
        return text.get();
      }
    }
    List<String> lines = new String(bytes, WESTERN).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Optional<String> word = foreignWords(lines.get(i)).filter(Decoding::isGarbled).findFirst();
      if (word.isPresent()) {
        throw Table.unreadable(
            new RosterFileReasons.EncodingUnclearAtLine(i + 1, Table.excerpt(word.get())));
      }
    }
    throw Table.unreadable(new RosterFileReasons.EncodingUnclear());
  }

  private static Stream<String> foreignWords(String text) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(word -> word.chars().anyMatch(c -> c > 0x7f));
  }

  private static boolean isGarbled(String word) {
    return GARBLED.matcher(word).find();
  }

  /** Every list has an @, which in UTF-16 has a zero byte on one side. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    for (int i = 0; i + 1 < bytes.length; i += 2) {
      if ((bytes[i] == '@' && bytes[i + 1] == 0) || (bytes[i] == 0 && bytes[i + 1] == '@')) {
        return Optional.of(bytes[i] == 0 ? UTF_16BE : UTF_16LE);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return Optional.of(text.startsWith("\ufeff") ? text.substring(1) : text);
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static Optional<Charset> named(String name) {
    try {
      return Optional.of(Charset.forName(name.equalsIgnoreCase("macintosh") ? "x-MacRoman" : name));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }
}
