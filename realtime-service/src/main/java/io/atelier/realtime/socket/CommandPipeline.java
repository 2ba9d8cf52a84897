package io.atelier.realtime.socket;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.atelier.protocol.CommandEnvelope;
import io.atelier.protocol.Json;
import io.atelier.protocol.NodeFrame;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.CommandBatch.Forwarded;
import io.atelier.realtime.hub.Answer;
import io.atelier.realtime.hub.Frames;
import io.atelier.realtime.room.Hubs;
import io.atelier.realtime.runtime.ControlLoop;
import io.atelier.realtime.runtime.Settings;
import io.micrometer.core.instrument.MeterRegistry;
import io.netty.buffer.ByteBufUtil;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes a client's text through the {@link CommandStep}s to its hub, and the answer back. */
@Singleton
final class CommandPipeline {

  private final List<CommandStep> steps;
  private final ControlLoop control;
  private final Hubs hubs;
  private final MeterRegistry registry;

  /** Its own, so that the depth allowed to clients does not bind the services' messages. */
  private final ObjectMapper parser = Json.configure(new ObjectMapper());

  CommandPipeline(
      @All List<CommandStep> steps,
      ControlLoop control,
      Hubs hubs,
      Settings settings,
      MeterRegistry registry) {
    this.steps = steps;
    this.control = control;
    this.hubs = hubs;
    this.registry = registry;
    Json.limitDepth(parser, settings.limits().jsonDepth());
  }

  /** Runs on the session's event loop. */
  void handle(Session session, String text) {
    String id = null;
    List<Consumer<Answer>> listeners = List.of();
    try {
      CommandEnvelope envelope = parse(text);
      id = envelope.id();
      if (envelope.type().equals("ping")) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        session.write(Frames.text(Json.write(new NodeFrame.Pong(now))));
        return;
      }
      if (envelope.type().equals("whoami")) {
        NodeFrame me = new NodeFrame.Connection(session.connectionId());
        session.write(Frames.text(Json.write(me)));
        return;
      }
      Command command = new Command(session, envelope, ByteBufUtil.utf8Bytes(text));
      listeners = command.listeners();
      steps.forEach(step -> step.apply(command));
      forward(session, session.beginCommand(text), id, command.sizeBytes(), listeners);
    } catch (Refusal refusal) {
      answer(session, Answer.refusing(id, refusal), listeners);
    }
  }

  private CommandEnvelope parse(String text) {
    try {
      return CommandEnvelope.of(parser.readTree(text));
    } catch (JsonProcessingException e) {
      throw Json.malformed(e);
    }
  }

  private void forward(
      Session session,
      Forwarded forwarded,
      @Nullable String id,
      int sizeBytes,
      List<Consumer<Answer>> listeners) {
    Consumer<Answer> conclude =
        answer -> {
          answer(session, answer, listeners);
          session.endCommand();
        };
    control.execute(
        () ->
            hubs.of(session.workshopId())
                .submit(forwarded, id, sizeBytes)
                .onSuccess(answer -> session.loop().execute(() -> conclude.accept(answer))));
  }

  private void answer(Session session, Answer answer, List<Consumer<Answer>> listeners) {
    registry.counter("atelier.socket.commands", "result", answer.result()).increment();
    listeners.forEach(listener -> listener.accept(answer));
    session.write(Frames.text(answer.frame()));
  }
}
