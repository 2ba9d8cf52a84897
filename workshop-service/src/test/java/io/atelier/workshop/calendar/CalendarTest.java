package io.atelier.workshop.calendar;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CalendarTest {
  private static String file(Room room) {
    return INSTRUCTOR.get(room.path("/calendar.ics")).text();
  }

  private static String property(String file, String name) {
    return file.replace("\r\n ", "")
        .lines()
        .filter(line -> line.startsWith(name + ":"))
        .findFirst()
        .orElseThrow()
        .substring(name.length() + 1);
  }

  @Test
  void aWorkshopAcrossTheEndOfSummerTimeKeepsBothItsInstants() {
    String file =
        file(
            Room.empty(
                "start_time",
                "2030-10-26T09:00:00+02:00",
                "end_time",
                "2030-10-27T09:00:00+01:00",
                "time_zone",
                "Europe/Berlin"));

    assertThat(property(file, "DTSTART")).isEqualTo("20301026T070000Z");
    assertThat(property(file, "DTEND")).isEqualTo("20301027T080000Z");
  }

  @Test
  void aChangeAndACancellationEachReplaceTheEarlierEntry() {
    Room room = Room.empty();
    String first = file(room);
    INSTRUCTOR.send("PATCH", room.path(""), Map.of("end_time", "2030-01-01T13:00:00Z")).ok();
    String second = file(room);
    room.command(INSTRUCTOR, "cancel").ok();
    List<String> files = List.of(first, second, file(room));

    assertThat(files.stream().map(file -> property(file, "UID"))).containsOnly(room.id);
    assertThat(files.stream().map(file -> property(file, "SEQUENCE")))
        .containsExactly("1", "2", "3");
    assertThat(files.stream().map(file -> property(file, "STATUS")))
        .containsExactly("CONFIRMED", "CONFIRMED", "CANCELLED");
  }

  @Test
  void textStaysTextInLinesOfAtMost75Bytes() {
    String file = file(Room.empty("title", "a,b;c\\d\r\nEND:VEVENT " + "語😀".repeat(40)));

    assertThat(property(file, "SUMMARY"))
        .isEqualTo("a\\,b\\;c\\\\d\\nEND:VEVENT " + "語😀".repeat(40));
    assertThat(file.split("\r\n", -1))
        .allMatch(line -> line.getBytes(UTF_8).length <= 75)
        .containsOnlyOnce("END:VEVENT");
  }

  @Test
  void aGuestsLinkHasTheJoinCodeOnlyIfTheyKnowIt() {
    Room room = Room.empty();
    Client guest = room.guest("Ada");
    String page = "/w/" + room.id;
    assertThat(property(file(room), "URL")).endsWith(page);
    assertThat(property(guest.get(room.path("/calendar.ics")).text(), "URL"))
        .endsWith(page + "/enter/" + room.joinCode);

    INSTRUCTOR.post(room.path("/join-code")).ok();
    assertThat(property(guest.get(room.path("/calendar.ics")).text(), "URL"))
        .endsWith(page + "/enter");
  }
}
