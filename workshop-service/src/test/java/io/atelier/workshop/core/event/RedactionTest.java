package io.atelier.workshop.core.event;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.protocol.Json;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits stored frames of the product's own event types. */
@QuarkusTest
class RedactionTest {
  private static final UUID ADA = UUID.randomUUID();
  private static final UUID BO = UUID.randomUUID();

  @Inject Redaction redaction;

  /** JSON with single quotes, and ADA and BO for the two ids. */
  private static JsonNode json(String text) {
    return Json.read(
        text.replace('\'', '"').replace("ADA", ADA.toString()).replace("BO", BO.toString()),
        JsonNode.class);
  }

  private static JsonNode edited(String type, String payload, Consumer<ObjectNode> edit) {
    ObjectNode frame =
        Json.MAPPER.createObjectNode().put("type", type).set("payload", json(payload));
    edit.accept(frame);
    return frame.get("payload");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      message              | {'sender_id':'ADA','sender_name':'Ada','sender_role':'attendee','content':'Ada'} | {'sender_id':null,'sender_name':'Anonymous','sender_role':null,'content':'Ada'}
      question_pending     | {'sender_id':'ADA','sender_name':'Ada','votes':2}                                | {'sender_id':null,'sender_name':'Anonymous','votes':2}
      message              | {'sender_id':'BO','sender_name':'Bo','content':'ADA'}                            | {'sender_id':'BO','sender_name':'Bo','content':'ADA'}
      help_requested       | {'user_id':'BO','name':'Bo','helper_id':'ADA','helper_name':'Ada'}               | {'user_id':'BO','name':'Bo','helper_id':'ADA','helper_name':'Anonymous'}
      submission_commented | {'user_id':'BO','comment':{'sender_id':'ADA','sender_name':'Ada'}}               | {'user_id':'BO','comment':{'sender_id':'ADA','sender_name':'Anonymous'}}
      sanction_imposed     | {'user_id':'ADA','name':null}                                                    | {'user_id':'ADA','name':null}
      custom               | {'sender_id':'ADA','payload':{'user_id':'ADA','name':'lab-7'}}                   | {'sender_id':'ADA','payload':{'user_id':'ADA','name':'lab-7'}}
      """)
  void erasureReplacesTheMarkedMembersOfThatPersonAndNoOthers(
      String type, String before, String after) {
    assertThat(edited(type, before, frame -> redaction.erasePerson(frame, ADA)))
        .isEqualTo(json(after));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      message_pinned   | {'sender_name':'Ada','content':'key','deleted':false}              | {'sender_name':'Ada','content':'','deleted':true}
      poll_opened      | {'question':'Why?','options':['a','b'],'tally':[1,2]}              | {'question':'','options':[],'tally':[1,2]}
      exercise_staged  | {'text':{'instructions':'Do','hints':['ls'],'solution':'ls -l'}}   | {'text':{'instructions':'','hints':[],'solution':null}}
      resource_updated | {'id':'ADA','revision':2,'title':'Key','content':'secret'}         | {'id':'ADA','revision':2,'erased':true}
      resource_updated | {'id':'ADA','revision':2,'erased':true}                            | {'id':'ADA','revision':2,'erased':true}
      """)
  void deletionReplacesTheMarkedText(String type, String before, String after) {
    assertThat(edited(type, before, redaction::deleteText)).isEqualTo(json(after));
  }

  @Test
  void oneItemOfAListCanBeDeleted() {
    assertThat(
            edited(
                "poll_closed",
                "{'options':['ADA'],'answers':[{'id':'ADA'},{'id':'BO'}]}",
                frame -> redaction.deleteItem(frame, ADA)))
        .isEqualTo(json("{'options':['ADA'],'answers':[{'id':'BO'}]}"));
  }

  @Test
  void anEventOfAnUnknownTypeKeepsNoName() {
    assertThat(
            edited(
                "of_tomorrow",
                "{'best':[{'user_id':'ADA','name':'Ada'},{'user_id':'BO','name':'Bo'}]}",
                frame -> redaction.erasePerson(frame, ADA)))
        .isEqualTo(
            json("{'best':[{'user_id':'ADA','name':'Anonymous'},{'user_id':'BO','name':'Bo'}]}"));
  }
}
