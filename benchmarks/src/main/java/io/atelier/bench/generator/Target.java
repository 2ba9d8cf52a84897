package io.atelier.bench.generator;

import java.util.List;
import java.util.stream.Stream;

/** Where one client connects on loopback. Each header is a whole line. */
public record Target(int port, String path, List<String> headers) {
  public Target with(String header) {
    return new Target(port, path, Stream.concat(headers.stream(), Stream.of(header)).toList());
  }
}
