package io.atelier.bench.classroom;

import io.atelier.bench.server.Machine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Slices of this project's files, so that the room's text compresses as real text does. */
final class SampleText {
  private final String text;
  private int next;

  private SampleText(String folder, String ending) {
    try (Stream<Path> files = Files.walk(Machine.ROOT.resolve(folder))) {
      text =
          files
              .filter(file -> file.toString().endsWith(ending))
              .sorted()
              .map(Machine::read)
              .collect(Collectors.joining())
              .replaceAll("[^\\n -~]", " ");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static SampleText prose() {
    return new SampleText("docs", ".md");
  }

  static SampleText code() {
    return new SampleText("realtime-service/src/main", ".java");
  }

  /** The next so many characters, all ASCII. Both ends are letters, so nothing trims them. */
  String take(int length) {
    next = next + length > text.length() ? 0 : next;
    next += length;
    return "a" + text.substring(next - length + 2, next) + "z";
  }

  String line(int length) {
    return take(length).replace('\n', ' ');
  }

  /** The same in characters of three bytes each. */
  String wide(int length) {
    StringBuilder wide = new StringBuilder();
    take(length).chars().forEach(letter -> wide.appendCodePoint(0x4e00 + letter));
    return wide.toString();
  }
}
