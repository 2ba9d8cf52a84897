package io.atelier.workshop.core.room;

import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The IANA zones, of which browsers learn sooner than an installed JDK does. */
public final class TimeZones {
  private static final Set<String> IN_THE_JDK = ZoneId.getAvailableZoneIds();

  /**
   * Each name that some JDK 17 or later lacks, with an older zone whose clocks now agree with it.
   */
  private static final Map<String, String> STAND_INS =
      Map.of(
          "America/Ciudad_Juarez", "America/Denver",
          "America/Coyhaique", "America/Punta_Arenas",
          "Europe/Kyiv", "Europe/Kiev",
          "Pacific/Kanton", "Pacific/Enderbury",
          "EST", "America/Panama",
          "HST", "Pacific/Honolulu",
          "MST", "America/Phoenix");

  private TimeZones() {}

  public static Optional<ZoneId> find(String name) {
    return Stream.of(name, STAND_INS.getOrDefault(name, name))
        .filter(IN_THE_JDK::contains)
        .findFirst()
        .map(ZoneId::of);
  }
}
