package io.atelier.realtime.hub;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Json;
import io.atelier.protocol.NodeFrame;
import io.atelier.protocol.internal.Admissions;
import io.atelier.protocol.internal.Admissions.Admission;
import io.atelier.protocol.internal.Admissions.Applicant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns workshop-service's answer to one batch into first frames. One thread at a time uses it, and
 * that need not be an event loop.
 */
final class AdmissionAnswer {
  /** One socket's request, with the compressor that it has agreed to. */
  record Asked(Applicant applicant, @Nullable FrameCompressor compressor) {}

  private final Admissions admissions;
  private final List<Asked> asked;
  private final Map<Integer, String> digests;
  private final Map<String, SnapshotPart> known;
  private final Map<Integer, SnapshotPart> parts = new HashMap<>();

  /** {@code known} has the parts that the request named. */
  AdmissionAnswer(Admissions admissions, List<Asked> asked, Map<String, SnapshotPart> known) {
    this.admissions = admissions;
    this.asked = asked;
    this.known = known;
    digests = requireNonNullElse(admissions.digests(), Map.of());
  }

  /** About how many bytes {@link #frames} has to encode or compress. */
  long workBytes() {
    boolean compresses = asked.stream().anyMatch(one -> one.compressor() != null);
    return admissions.parts().stream().mapToLong(String::length).sum()
        + digests.values().stream()
            .flatMap(digest -> Stream.ofNullable(known.get(digest)))
            .mapToLong(part -> compresses ? part.bytesToDeflate() : 0)
            .sum();
  }

  /** One for each admission, and empty where that is a refusal. */
  List<Optional<FirstFrame>> frames() {
    return IntStream.range(0, admissions.admissions().size())
        .mapToObj(i -> frameOf(admissions.admissions().get(i), asked.get(i)))
        .toList();
  }

  /** The parts of {@link #frames} that later batches may share, by their digests. */
  Map<String, SnapshotPart> sharedParts() {
    Map<String, SnapshotPart> shared = new HashMap<>();
    digests.forEach((index, digest) -> shared.put(digest, part(index)));
    return shared;
  }

  private Optional<FirstFrame> frameOf(Admission admission, Asked one) {
    if (admission.viewer() == null) {
      return Optional.empty();
    }
    List<Integer> snapshot = admission.snapshot();
    return Optional.of(
        snapshot == null
            ? FirstFrame.of(
                Json.write(new NodeFrame.Resumed(requireNonNull(one.applicant().after()))))
            : FirstFrame.ofSnapshot(
                admissions.seq(),
                admission.partial(),
                snapshot.stream().map(this::part).toList(),
                one.compressor()));
  }

  private SnapshotPart part(int index) {
    return parts.computeIfAbsent(
        index,
        first -> {
          String text = admissions.parts().get(index);
          return text.isEmpty()
              ? requireNonNull(known.get(digests.get(index)))
              : new SnapshotPart(text, digests.containsKey(index));
        });
  }
}
