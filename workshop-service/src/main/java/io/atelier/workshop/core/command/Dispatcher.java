package io.atelier.workshop.core.command;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.CommandEnvelope;
import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Reply;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Cost;
import io.atelier.workshop.core.commit.Quotas;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.room.Participant;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Takes one command through the steps to its handler. */
@Singleton
public final class Dispatcher {
  private final Map<String, CommandHandler<?>> handlers;
  private final List<CommandStep> steps;
  private final Input input;
  private final Quotas quotas;

  Dispatcher(
      @All List<CommandHandler<?>> handlers,
      @All List<CommandStep> steps,
      Input input,
      Quotas quotas) {
    this.handlers =
        handlers.stream().collect(Collectors.toUnmodifiableMap(CommandHandler::type, h -> h));
    this.steps = steps;
    this.input = input;
    this.quotas = quotas;
  }

  public Collection<CommandHandler<?>> handlers() {
    return handlers.values();
  }

  /** Returns the finished ack, or throws a {@link Refusal}. It keeps no receipt. */
  public String dispatch(Commit commit, Submission submission) {
    Participant sender = commit.actor(submission.userId());
    CommandEnvelope envelope = submission.envelope();
    CommandHandler<?> handler = handlers.get(envelope.type());
    if (handler == null) {
      throw Refusal.unknownCommand();
    }
    steps.forEach(step -> step.before(commit, sender, handler));
    JsonNode result = Json.MAPPER.valueToTree(handle(handler, commit, sender, submission));
    steps.forEach(step -> step.done(commit, sender, handler));
    return Json.write(Reply.Ack.of(envelope.id(), commit.workshop().headSeq, result));
  }

  void prefetch(Commit commit, List<Submission> submissions) {
    submissions.stream()
        .collect(Collectors.groupingBy(one -> one.envelope().body().path("type").asText()))
        .forEach(
            (type, batch) -> {
              CommandHandler<?> handler = handlers.get(type);
              if (handler != null && batch.size() > 1) {
                handler.prefetch(commit, batch);
              }
            });
  }

  boolean needsReceipt(Submission submission) {
    CommandHandler<?> handler = handlers.get(submission.envelope().body().path("type").asText());
    return submission.envelope().id() != null || handler == null || !handler.isSignal();
  }

  /** What thousands of attendees may send costs little in any room; what staff send may not. */
  boolean isQuick(Submission submission) {
    CommandHandler<?> handler = handlers.get(submission.envelope().body().path("type").asText());
    return handler == null
        || handler.isSignal()
        || (handler.roles().contains(Role.ATTENDEE) && !handler.changesView());
  }

  void finished(Submission submission, Outcome outcome) {
    String type = submission.envelope().body().path("type").asText();
    String known = handlers.containsKey(type) ? type : "unknown";
    steps.forEach(step -> step.after(known, outcome.result()));
  }

  private <A> Object handle(
      CommandHandler<A> handler, Commit commit, Participant sender, Submission submission) {
    JsonNode body = submission.envelope().body();
    A arguments = input.read(body, handler.arguments(), handler.constraintGroup());
    boolean stores = needsReceipt(submission);
    Cost cost =
        new Cost(
            stores ? Cost.ROW_BYTES + handler.storedBytes(body) : 0,
            handler.readers(commit, sender, arguments),
            handler.isAnonymous(commit, sender, arguments),
            !stores || handler.allowedWhenFull());
    return quotas.charge(commit, sender, cost, () -> handler.handle(commit, sender, arguments));
  }
}
