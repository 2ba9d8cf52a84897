package io.atelier.workshop;

import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.workshop.support.ApiDocument;
import io.atelier.workshop.support.Lesson;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** After a restore a seq has 16 digits, and nothing may count on a small one. */
@QuarkusTest
class LargeSeqTest {
  private static final String WORKSHOP = "/api/v1/workshops/{id}";

  @Test
  void everyListHoldsAsMuchAsInAnyOtherRoom() {
    Room usual = new Lesson().room;
    Room restored = new Lesson(Room.staffed().restored()).room;
    List<String> lists =
        ApiDocument.OPEN_API
            .at("/paths")
            .propertyStream()
            .filter(
                path ->
                    path.getValue()
                        .at("/get/parameters")
                        .findValuesAsText("name")
                        .contains("cursor"))
            .map(path -> path.getKey().replace(WORKSHOP, ""))
            .filter(rest -> !rest.matches("/api/.*|.*[{].*|/events"))
            .toList();

    assertThat(lists).contains("/messages", "/questions", "/polls", "/exercises");
    assertThat(lists)
        .allSatisfy(
            list ->
                assertThat(restored.all(INSTRUCTOR, list + "?limit=1"))
                    .as(list)
                    .hasSameSizeAs(usual.all(INSTRUCTOR, list)));
  }
}
