package io.atelier.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs are written against these exact names. */
class WireFormatTest {
  private static final Instant NINE = Instant.parse("2030-01-01T09:00:00Z");

  record Form(String displayName, Integer seats, Boolean open, Role role) {}

  @Test
  void anEventHasASeqASignalNoneAndBothHaveMilliseconds() {
    assertWritten(
        Frame.event("message", "W", 42, NINE, Map.of()),
        "{'type':'message','workshop_id':'W','seq':42,'timestamp':'2030-01-01T09:00:00.000Z',"
            + "'payload':{}}");
    assertWritten(
        Frame.signal("user_left", "W", NINE.plusNanos(1_999_999), Map.of()),
        "{'type':'user_left','workshop_id':'W','timestamp':'2030-01-01T09:00:00.001Z',"
            + "'payload':{}}");
  }

  @Test
  void thoseRefusedForOverloadAreToldDifferentTimes() {
    assertThat(
            Stream.generate(() -> new Refusal(new Reasons.ServerBusy()).retryAfterMs())
                .limit(200)
                .distinct())
        .hasSizeGreaterThan(100)
        .allSatisfy(ms -> assertThat(ms).isBetween(1_000L, 3_000L));
  }

  @Test
  void aReplyCarriesItsCommandsIdIfThereIsOne() {
    assertWritten(
        Reply.Ack.of("c7", 42, Json.MAPPER.createObjectNode().put("id", "M")),
        "{'type':'ack','id':'c7','seq':42,'result':{'id':'M'}}");
    assertWritten(
        Reply.Refused.of("c8", new Refusal(ErrorCode.RATE_LIMITED, "Wait", Duration.ofMillis(400))),
        "{'type':'error','id':'c8','code':'rate_limited','message':'Wait','retryable':true,"
            + "'retry_after_ms':400}");
    assertWritten(
        Reply.Refused.of(null, new Refusal(ErrorCode.FORBIDDEN, "No")),
        "{'type':'error','code':'forbidden','message':'No','retryable':false}");
  }

  @Test
  void aProblemNamesTheFieldsAtFault() {
    assertWritten(
        Problem.of(Refusal.invalid("title", "is blank")),
        "{'type':'urn:atelier:problem:invalid_input','title':'Invalid input','status':400,"
            + "'code':'invalid_input','detail':'title is blank.','retryable':false,"
            + "'errors':[{'field':'title','message':'is blank'}],'reason':'invalid_fields','params':{}}");
  }

  @Refuses(
      reason = "team_full",
      code = ErrorCode.LIMIT_REACHED,
      text = "{team_name} has {max, number} people.")
  record TeamFull(String teamName, int max) implements Reason {}

  @Test
  void aReasonComesWithItsParametersWhichStayText() {
    assertWritten(
        Reply.Refused.of(null, new Refusal(new TeamFull("$1 {max}", 1_000))),
        "{'type':'error','code':'limit_reached','message':'$1 {max} has 1,000 people.','retryable':false,"
            + "'reason':'team_full','params':{'team_name':'$1 {max}','max':1000}}");
    assertWritten(
        FieldError.of("sort", new FieldReasons.NotOneOf(List.of("new", "old"))),
        "{'field':'sort','message':'must be one of new, old','reason':'not_one_of',"
            + "'params':{'allowed':['new','old']}}");
  }

  @Test
  void retryAfterIsRoundedUpAndGivenOnlyWhereARetryCanHelp() {
    assertThat(problem(ErrorCode.OVERLOADED, 0).retryAfterHeader()).contains("1");
    assertThat(problem(ErrorCode.UNAVAILABLE, 1_000).retryAfterHeader()).contains("1");
    assertThat(problem(ErrorCode.RATE_LIMITED, 1_001).retryAfterHeader()).contains("2");
    assertThat(problem(ErrorCode.WORKSHOP_FULL, 1_000).retryAfterHeader()).isEmpty();
  }

  @Test
  void unknownFieldsAreIgnored() {
    assertThat(read("{'display_name':'Ada','seats':3,'open':true,'role':'attendee','new':1}"))
        .isEqualTo(new Form("Ada", 3, true, Role.ATTENDEE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'display_name':7}",
        "{'display_name':true}",
        "{'seats':'3'}",
        "{'seats':''}",
        "{'seats':3.5}",
        "{'open':'true'}",
        "{'open':1}",
        "{'role':0}"
      })
  void aValueOfTheWrongTypeIsNotGuessedAt(String json) {
    assertThatThrownBy(() -> read(json)).hasCauseInstanceOf(MismatchedInputException.class);
  }

  private static Form read(String json) {
    return Json.read(json.replace('\'', '"'), Form.class);
  }

  private static Problem problem(ErrorCode code, long waitMs) {
    return Problem.of(new Refusal(code, "No", Duration.ofMillis(waitMs)));
  }

  private static void assertWritten(Object value, String json) {
    assertThat(Json.write(value)).isEqualTo(json.replace('\'', '"'));
  }
}
