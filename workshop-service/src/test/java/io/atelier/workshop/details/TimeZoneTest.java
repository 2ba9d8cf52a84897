package io.atelier.workshop.details;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.workshop.support.Database;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class TimeZoneTest {
  /** Coyhaique stays three hours behind UTC in July, when Santiago is four behind. */
  @ParameterizedTest
  @CsvSource({
    "America/Coyhaique, 2030-07-02T03:00:00Z, 2 July 2030",
    "America/Coyhaique, 2030-07-02T02:59:00Z, 1 July 2030",
    "Asia/Kolkata, 2030-07-01T18:30:00Z, 2 July 2030",
    "Europe/Kyiv, 2030-07-01T20:59:00Z, 1 July 2030",
    "EST, 2030-07-02T04:30:00Z, 1 July 2030"
  })
  void aZoneThatBrowsersOfferIsKeptAndDatesTheNotes(String zone, String start, String day) {
    Room room =
        Room.empty("time_zone", zone, "start_time", start, "end_time", "2030-07-03T00:00:00Z");

    assertThat(INSTRUCTOR.get(room.path("")).ok().path("time_zone").asText()).isEqualTo(zone);
    assertThat(INSTRUCTOR.get(room.path("/export")).text().lines()).contains(day);
    assertThat(INSTRUCTOR.get(room.path("/calendar.ics")).text())
        .contains("DTSTART:" + start.replaceAll("[-:]", ""));
  }

  @Test
  void aZoneThatOnlyANewerReplicaKnowsStopsNeitherEditsNorTheNotes() {
    Room room = Room.empty();
    Database.update(
        "update workshops set time_zone = 'Europe/Newtown' where id = ?::uuid", room.id);

    INSTRUCTOR.send("PATCH", room.path(""), Map.of("title", "Renamed")).ok();
    assertThat(INSTRUCTOR.get(room.path("/export")).text()).contains("1 January 2030 (UTC)");
  }
}
