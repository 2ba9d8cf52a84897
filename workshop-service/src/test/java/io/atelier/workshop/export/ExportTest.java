package io.atelier.workshop.export;

import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Lesson;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportTest {
  private static Lesson lesson;

  @BeforeEach
  void teachOnce() {
    if (lesson == null) {
      lesson = new Lesson();
      lesson.run(INSTRUCTOR, "end");
    }
  }

  private static Answer export(Client reader, String query) {
    return reader.get(lesson.room.path("/export?" + query));
  }

  @Test
  void theNotesHoldWhatWasPublicAndNoName() {
    assertThat(export(INSTRUCTOR, "format=md").text())
        .isEqualTo(ATTENDEE.get(lesson.room.path("/export")).text())
        .isEqualTo(
            """
            # Shell basics

            1 January 2030

            ## Agenda

            1. Pipes
            2. Loops

            ## Questions and answers

            ### Question on Pipes

            What is `a < b`? \\<img src=x>

            > **Answer**
            >
            > A redirection.

            ### Question on Pipes (+1)

            Shy one

            ## Terminal commands

            ```sh
            ls | wc -l
            ```

            ## Snippets and links

            ### Loop

            ```sh
            for f in *; do :; done
            ```

            ## Exercises

            ### Count words

            Use a pipe.

            ## Polls

            ### Which counts?

            | Answer | Votes |
            | --- | ---: |
            | wc | 2 |
            | ls \\| x | 0 |

            ### Mood?

            - Puzzled

            """);
    assertThat(export(INSTRUCTOR, "names=true").text())
        .contains("from Ada", "Answer from Ingrid")
        .doesNotContain("Otto");
  }

  @Test
  void staffGetEverythingButWhoWasAnonymousAndWhatWasDeleted() {
    JsonNode all = export(INSTRUCTOR, "format=json").ok();

    assertThat(all.toString())
        .contains(
            "secret among staff",
            "secret solution",
            "secret submission",
            "secret error",
            "secret praise",
            "secret code",
            "secret draft")
        .doesNotContain("regretted", lesson.room.joinCode);
    assertThat(all.at("/questions/1").toString() + all.at("/polls/1") + all.path("feedback"))
        .contains("Shy one", "Puzzled")
        .doesNotContain("Otto", OTHER.id(), ATTENDEE.id());
    assertThat(
            all.findParents("content").stream()
                .filter(it -> it.path("content").asText().equals("Shy one")))
        .hasSize(3)
        .allMatch(it -> it.path("sender_id").isNull());
    assertThat(Room.column(all.at("/polls/0/ballots"), "/name")).containsExactly("Ada", "Otto");
    assertThat(all.path("events")).containsExactlyElementsOf(lesson.room.events(INSTRUCTOR, 0));
  }

  @Test
  void anAttendeeGetsOnlyWhatTheyCouldSee() {
    JsonNode all = export(ATTENDEE, "format=json").ok();

    assertThat(all.toString()).contains("Héllo").doesNotContain("secret", "regretted");
    assertThat(all.at("/polls/0/correct").isNull()).isTrue();
    assertThat(all.at("/polls/0").has("ballots")).isFalse();
    assertThat(export(OTHER, "format=json").text()).contains("secret submission");
    export(ATTENDEE, "format=csv").refused(ErrorCode.FORBIDDEN);
  }

  @Test
  void eachTableOpensInExcelWithNoFormula() {
    assertThat(export(INSTRUCTOR, "format=csv").text())
        .startsWith("\ufeffname,email,role,team,tags,minutes_present,first_seen_utc,");
    assertThat(export(INSTRUCTOR, "format=csv&table=messages").text())
        .contains(",Ada,attendee,\"'=HYPERLINK(\"\"x\"\"),\nHéllo\"\r\n", ",Anonymous,,Shy one\r\n")
        .doesNotContain("regretted");
    assertThat(export(INSTRUCTOR, "format=csv&table=polls&separator=semicolon").text())
        .isEqualTo(
            "\ufeffquestion;kind;answer;votes;correct\r\nWhich counts?;single;wc;2;true\r\nWhich counts?;single;ls | x;0;false\r\nMood?;text;Puzzled;1;\r\n");
    assertThat(export(INSTRUCTOR, "format=csv&table=ballots").text())
        .contains("Which counts?,Otto,wc,")
        .doesNotContain("Puzzled");
    assertThat(export(INSTRUCTOR, "format=csv&table=exercises").text())
        .contains("Count words,Ada,silent,false,", "Count words,Otto,done,true,");
  }

  @Test
  void aWrongChoiceIsNamed() {
    export(INSTRUCTOR, "format=pdf").invalid("format");
    export(INSTRUCTOR, "format=csv&table=users").invalid("table");
    export(INSTRUCTOR, "format=csv&separator=x").invalid("separator");
    export(INSTRUCTOR, "names=yes").invalid("names");
  }

  @Test
  void eachAnswerFollowsItsQuestionInNotesOfSeveralBatches() {
    Room room = Room.empty();
    List<String> expected = new ArrayList<>();
    List<Map<String, String>> answers = new ArrayList<>();
    List<JsonNode> acks =
        room.forward(
            INSTRUCTOR,
            "asking",
            IntStream.range(0, 240)
                .mapToObj(i -> Map.of("type", "question", "content", "text " + i))
                .toList());
    for (int i = 0; i < acks.size(); i++) {
      expected.addAll(List.of("text " + i, "> text " + i + "a", "> text " + i + "b"));
    }
    for (String letter : List.of("a", "b")) {
      answers.clear();
      for (int i = acks.size() - 1; i >= 0; i--) {
        answers.add(
            Map.of(
                "type",
                "question_answer",
                "question_id",
                acks.get(i).at("/result/id").asText(),
                "content",
                "text " + i + letter));
      }
      room.forward(INSTRUCTOR, letter, answers);
    }

    assertThat(
            INSTRUCTOR
                .get(room.path("/export"))
                .text()
                .lines()
                .filter(line -> line.contains("text ")))
        .hasSize(720)
        .isEqualTo(expected);
  }

  @Test
  void pagesJoinWithoutAGapOrARepeat() {
    Room room = Room.empty();
    List<String> sent = IntStream.range(0, 1_250).mapToObj(Integer::toString).toList();
    for (int from = 0; from < sent.size(); from += 250) {
      room.forward(
          INSTRUCTOR,
          "c" + from,
          sent.subList(from, from + 250).stream()
              .map(text -> Map.of("type", "chat", "content", text))
              .toList());
    }

    JsonNode all = INSTRUCTOR.get(room.path("/export?format=json")).ok();

    assertThat(Room.column(all.path("messages"), "/content")).isEqualTo(sent);
    assertThat(Room.column(all.path("events"), "/payload/content")).isEqualTo(sent);
  }
}
