package io.atelier.workshop.question;

import static io.atelier.workshop.question.QuestionFeature.ask;
import static io.atelier.workshop.question.QuestionFeature.askAnonymously;
import static io.atelier.workshop.question.QuestionFeature.idOf;
import static io.atelier.workshop.question.QuestionFeature.requireApproval;
import static io.atelier.workshop.support.Room.ATTENDEE;
import static io.atelier.workshop.support.Room.INSTRUCTOR;
import static io.atelier.workshop.support.Room.MODERATOR;
import static io.atelier.workshop.support.Room.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.workshop.support.Answer;
import io.atelier.workshop.support.AtOnce;
import io.atelier.workshop.support.Client;
import io.atelier.workshop.support.Room;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QuestionTest {
  private Room room;

  @BeforeEach
  void open() {
    room = Room.staffed();
  }

  @Test
  void aNamedQuestionIsOneMessageEventWhichItsAckNames() {
    long before = room.head();

    JsonNode ack = room.command(ATTENDEE, "question", "content", "Why?").ok();

    List<JsonNode> events = room.events(ATTENDEE, before);
    assertThat(Room.column(events, "/type")).containsExactly("message");
    assertThat(Room.column(events, "/payload/type")).containsExactly("question");
    assertThat(Room.column(events, "/seq")).containsExactly(ack.path("seq").asText());
    assertThat(Room.column(events, "/payload/id")).containsExactly(ack.at("/result/id").asText());
  }

  @Test
  void eachPersonCountsOnceHoweverOftenAndAtOnceTheyUpvote() {
    String id = ask(room, OTHER, "Why?");
    List<Client> voters = IntStream.range(0, 8).mapToObj(i -> room.guest("Guest " + i)).toList();

    AtOnce.run(24, i -> on(id, voters.get(i % 8), "question_upvote").ok());
    room.command(voters.get(0), "question_upvote", "question_id", id, "up", false).ok();
    room.command(ATTENDEE, "question_upvote", "question_id", id, "up", false).ok();
    room.settle();

    assertThat(listed(OTHER, "", "/votes")).containsExactly("7");
    assertThat(mine(voters.get(1), "upvoted")).containsExactly(id);
    assertThat(mine(voters.get(0), "upvoted")).isEmpty();
  }

  @Test
  void upvotesThatShareACommitAreSummedInOneEvent() {
    String id = ask(room, OTHER, "Why?");
    long before = room.head();

    room.forward(
        INSTRUCTOR,
        "socket",
        Stream.of(true, false, true, true)
            .map(up -> Map.of("type", "question_upvote", "question_id", id, "up", up))
            .toList());
    room.settle();

    assertThat(Room.column(room.events(OTHER, before), "/payload/votes/" + id))
        .containsExactly("1");
  }

  @Test
  void listsAreSortedFilteredAndPaged() {
    List<String> ids = Stream.of("a", "b", "c", "d").map(text -> ask(room, OTHER, text)).toList();
    on(ids.get(2), ATTENDEE, "question_upvote").ok();
    on(ids.get(0), MODERATOR, "question_mark").ok();
    room.settle();

    assertThat(listed(OTHER, "limit=1", "/content")).containsExactly("d", "c", "b", "a");
    assertThat(listed(OTHER, "limit=1&sort=votes", "/content")).containsExactly("c", "a", "b", "d");
    assertThat(listed(OTHER, "sort=oldest&status=open", "/content")).containsExactly("b", "c", "d");
    assertThat(listed(OTHER, "status=answered", "/content")).containsExactly("a");
    assertThat(listed(OTHER, "ids=" + ids.get(1) + "," + ids.get(3), "/content"))
        .containsExactly("d", "b");
  }

  @Test
  void questionsFromBeforeAndAfterARestoreAreSortedTogether() {
    ask(room, OTHER, "a");
    room.restored();
    on(ask(room, OTHER, "b"), ATTENDEE, "question_upvote").ok();
    ask(room, OTHER, "c");
    room.settle();

    assertThat(listed(OTHER, "limit=1", "/content")).containsExactly("c", "b", "a");
    assertThat(listed(OTHER, "limit=1&sort=oldest", "/content")).containsExactly("a", "b", "c");
    assertThat(listed(OTHER, "limit=1&sort=votes", "/content")).containsExactly("b", "a", "c");
  }

  @Test
  void onlyAnAnswerFromStaffMarksTheQuestionAnswered() {
    String id = ask(room, ATTENDEE, "Why?");

    answer(id, OTHER).ok();
    assertThat(listed(OTHER, "", "/status")).containsExactly("open");
    answer(id, MODERATOR).ok();

    assertThat(listed(OTHER, "", "/status")).containsExactly("answered");
    assertThat(Room.column(room.all(OTHER, "/messages?channel=answers:" + id), "/sender_name"))
        .containsExactly("Mo", "Otto");
  }

  @Test
  void nothingThatStaffCanReadTellsWhoAskedAnonymously() {
    long before = room.head();
    requireApproval(room);
    String id = askAnonymously(room, ATTENDEE, "Why?");
    String whilePending = room.all(INSTRUCTOR, "/questions?status=pending").toString();
    on(id, INSTRUCTOR, "question_approve").ok();
    room.command(INSTRUCTOR, "question_approval_set", "approval", false).ok();
    on(id, ATTENDEE, "question_upvote").ok();
    answer(id, ATTENDEE).ok();
    on(id, INSTRUCTOR, "question_highlight").ok();
    room.settle();

    assertThat(
            List.of(
                whilePending,
                room.events(INSTRUCTOR, before).toString(),
                room.snapshot(INSTRUCTOR).at("/payload/questions").toString(),
                room.all(INSTRUCTOR, "/questions").toString(),
                room.all(INSTRUCTOR, "/messages").toString()))
        .allSatisfy(
            seen ->
                assertThat(seen)
                    .contains("Why?", "Anonymous")
                    .doesNotContain(ATTENDEE.id(), "Ada", "attendee", "question_mine"));
    assertThat(mine(ATTENDEE, "asked")).containsExactly(id);
    assertThat(mine(INSTRUCTOR, "asked")).isEmpty();
    assertThat(Room.column(room.events(ATTENDEE, before), "/type")).contains("question_mine");
  }

  @Test
  void staffWhoAskAnonymouslyAreTreatedAsAnyoneElse() {
    String id = askAnonymously(room, MODERATOR, "Why?");
    answer(id, MODERATOR).ok();
    requireApproval(room);
    askAnonymously(room, MODERATOR, "Waits");
    ask(room, MODERATOR, "Named");

    assertThat(listed(OTHER, "", "/content")).containsExactly("Named", "Why?");
    assertThat(listed(OTHER, "", "/status")).containsOnly("open");
    answer(id, MODERATOR).refused(ErrorCode.FORBIDDEN);
  }

  @Test
  void untilItIsApprovedOnlyItsAuthorAndStaffKnowOfAQuestion() {
    requireApproval(room);
    String id = ask(room, ATTENDEE, "Secret");

    assertThat(listed(ATTENDEE, "status=pending", "/id")).containsExactly(id);
    assertThat(listed(MODERATOR, "status=pending", "/id")).containsExactly(id);
    assertThat(listed(OTHER, "status=pending", "/id")).isEmpty();
    assertThat(room.events(OTHER, 0).toString() + room.snapshot(OTHER)).doesNotContain(id);
    on(id, OTHER, "question_dismiss").refused(ErrorCode.NOT_FOUND);
    on(id, OTHER, "question_upvote").refused(ErrorCode.NOT_FOUND);
    on(id, MODERATOR, "question_highlight").refused(ErrorCode.INVALID_TRANSITION);

    ATTENDEE.post(room.path("/leave")).ok();
    on(id, MODERATOR, "question_approve").ok();

    assertThat(listed(OTHER, "", "/sender_name")).containsExactly("Ada");
    on(id, MODERATOR, "question_approve").refused(ErrorCode.INVALID_TRANSITION);
    on(id, OTHER, "question_dismiss").refused(ErrorCode.INVALID_TRANSITION);
    answer(id, OTHER).refused(ErrorCode.FORBIDDEN);
  }

  @Test
  void dismissedAndDeletedTextIsInNoReplay() {
    String deleted = ask(room, ATTENDEE, "Rude one");
    String answerId = idOf(answer(deleted, OTHER));
    on(deleted, INSTRUCTOR, "question_highlight").ok();
    requireApproval(room);
    String dismissed = ask(room, ATTENDEE, "Rude two");

    on(dismissed, INSTRUCTOR, "question_dismiss").ok();
    room.command(INSTRUCTOR, "message_delete", "message_id", answerId).ok();
    assertThat(listed(OTHER, "", "/answer_count")).containsExactly("0");
    room.command(INSTRUCTOR, "message_delete", "message_id", deleted).ok();

    JsonNode snapshot = room.snapshot(INSTRUCTOR);
    assertThat(room.events(INSTRUCTOR, 0).toString() + snapshot).doesNotContain("Rude");
    assertThat(snapshot.at("/payload/questions/highlighted").isNull()).isTrue();
    assertThat(listed(OTHER, "", "/id")).isEmpty();
    on(deleted, OTHER, "question_upvote").refused(ErrorCode.NOT_FOUND);
  }

  @Test
  void theAuthorOfAPendingAnonymousQuestionCanBeMuted() {
    requireApproval(room);
    String id = askAnonymously(room, ATTENDEE, "Rude");
    long before = room.head();

    JsonNode ack = room.command(INSTRUCTOR, "mute", "message_id", id).ok();

    room.command(ATTENDEE, "question", "content", "More").refused(ErrorCode.MUTED);
    assertThat(room.events(INSTRUCTOR, before).toString() + ack)
        .doesNotContain(ATTENDEE.id(), "Ada");
  }

  @Test
  void theEndOfTheWorkshopEndsTheHighlight() {
    on(ask(room, OTHER, "Why?"), INSTRUCTOR, "question_highlight").ok();

    room.command(INSTRUCTOR, "cancel").ok();

    assertThat(room.snapshot(OTHER).at("/payload/questions/highlighted").isNull()).isTrue();
  }

  @Test
  void aPersonsQueueAndAThreadAreBounded() {
    String id = ask(room, OTHER, "Why?");
    room.forward(
        INSTRUCTOR,
        "socket",
        Collections.nCopies(
            AnswerCommand.MAX_A_QUESTION,
            Map.of("type", "question_answer", "question_id", id, "content", "x")));
    requireApproval(room);
    IntStream.range(0, AskCommand.MAX_PENDING_A_PERSON).forEach(i -> ask(room, ATTENDEE, "x"));

    answer(id, INSTRUCTOR).refused(ErrorCode.LIMIT_REACHED);
    room.command(ATTENDEE, "question", "content", "x").refused(ErrorCode.LIMIT_REACHED);
  }

  @Test
  void badInputIsNamed() {
    String elsewhere = ask(Room.staffed(), OTHER, "Why?");

    on(elsewhere, OTHER, "question_upvote").refused(ErrorCode.NOT_FOUND);
    on("nonsense", OTHER, "question_upvote").refused(ErrorCode.NOT_FOUND);
    room.command(OTHER, "question_upvote").invalid("question_id");
    room.command(OTHER, "question", "content", "x", "anonymous", "yes").invalid("anonymous");
    room.command(INSTRUCTOR, "question_approval_set").invalid("approval");
    Stream.of("sort", "status", "ids")
        .forEach(field -> OTHER.get(room.path("/questions?" + field + "=x")).invalid(field));
    assertThat(listed(OTHER, "ids=" + elsewhere, "/id")).isEmpty();
  }

  private Answer on(String id, Client sender, String type) {
    return room.command(sender, type, "question_id", id);
  }

  private Answer answer(String id, Client sender) {
    return room.command(sender, "question_answer", "question_id", id, "content", "Because");
  }

  private List<String> listed(Client viewer, String query, String pointer) {
    return Room.column(
        room.all(viewer, query.isEmpty() ? "/questions" : "/questions?" + query), pointer);
  }

  private List<String> mine(Client viewer, String member) {
    return Room.column(viewer.get(room.path("/questions/mine")).ok().path(member), "");
  }
}
