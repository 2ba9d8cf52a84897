package io.atelier.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.Waits;
import io.atelier.system.harness.Workshop;
import io.atelier.system.operations.Collector.Exported;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Installation.Shared.class)
@Tag("deployment")
class TracesIT {
  private static final String GATEWAY = "gateway-service";
  private static final String WORKSHOP = "workshop-service";
  private static final String REALTIME = "realtime-service";
  private static final String TRACE_ID = "0af7651916cd43dd8448eb211c80319c";
  private static final String TRACE_PARENT = "00-" + TRACE_ID + "-b7ad6b7169203331-01";

  private final Installation installation;
  private final Collector collector;
  private final Person instructor;
  private final Workshop workshop;

  TracesIT(Installation installation) {
    this.installation = installation;
    collector = installation.collector;
    instructor = installation.site().register("Grace");
    workshop = instructor.createWorkshop();
  }

  @Test
  void aRequestIsOneTraceThatItsLogLineNames() throws IOException {
    Exported gatewaySpan =
        atTheGateway(instructor.command(workshop, Commands.chat("By HTTP")).headers());

    assertThat(gatewaySpan.apiKey()).isEqualTo(Installation.API_KEY);
    collector.await(
        WORKSHOP,
        inner ->
            inner.isChildOf(gatewaySpan)
                && inner.span().getName().equals("POST /api/v1/workshops/{id}/commands"));
    Waits.eventually("the log line")
        .until(
            () ->
                installation.log("gateway").stream()
                    .anyMatch(line -> line.contains(gatewaySpan.traceId())));
  }

  @Test
  void anUpgradeAndABatchOfCommandsAreEachOneTrace() {
    Instant began = Instant.now();
    try (RoomSocket socket = instructor.enter(workshop)) {
      socket.ask(Commands.chat("By socket"));

      // Both end while the socket is open.
      Exported upgrade = collector.await(GATEWAY, since(began, "GET socket"));
      collector.await(REALTIME, handshake -> handshake.isChildOf(upgrade));
      Exported batch =
          collector.await(REALTIME, since(began, "POST /internal/workshops/{id}/commands"));
      collector.await(WORKSHOP, commit -> commit.isChildOf(batch));
    }
  }

  @Test
  void deliveringEventsMakesNoSpan() {
    List<RoomSocket> sockets = Stream.generate(() -> instructor.enter(workshop)).limit(5).toList();
    Instant began = Instant.now();
    for (int i = 0; i < 5; i++) {
      String text = "Message " + i;
      instructor.command(workshop, Commands.chat(text)).expect(200);
      sockets.forEach(socket -> socket.awaitMessage(text));
    }
    Instant ended = Instant.now();
    sockets.forEach(RoomSocket::close);

    // A service exports in order, so this span comes after any from the deliveries.
    instructor.enter(workshop).close();
    collector.await(REALTIME, later -> later.start().isAfter(ended));
    assertThat(collector.spans())
        .filteredOn(span -> span.service().equals(REALTIME))
        .noneMatch(span -> span.start().isAfter(began) && span.start().isBefore(ended));
  }

  @Test
  void pollsAndProbesMakeNoSpan() {
    atTheGateway(instructor.get("auth/me").headers());

    assertThat(collector.spans())
        .allMatch(exported -> !exported.attribute("request_id").isEmpty())
        .noneMatch(
            exported ->
                exported.span().getName().matches(".*/(ready|heads|ended|node-reports|q/.*)"));
  }

  @Test
  void aTrustedProxyCanContinueATraceAndTheExampleLetsNoClientDoSo() {
    URI direct = URI.create("https://127.0.0.1:" + installation.tlsPort + "/workshops/");

    assertThat(traceOfAPageAt(direct)).isEqualTo(TRACE_ID);
    assertThat(traceOfAPageAt(installation.publicUrl)).isNotEqualTo(TRACE_ID);
  }

  @Test
  void aFailingCollectorFailsNoRequest() {
    collector.fail(true);
    try {
      atTheGateway(instructor.get("auth/me").headers());
      instructor.command(workshop, Commands.chat("Unwatched")).expect(200);
    } finally {
      collector.fail(false);
    }
    atTheGateway(instructor.get("auth/me").headers());
  }

  private String traceOfAPageAt(URI baseUrl) {
    return atTheGateway(installation.client(baseUrl).get("", "traceparent", TRACE_PARENT).headers())
        .traceId();
  }

  private Exported atTheGateway(HttpHeaders response) {
    String id = response.firstValue("X-Request-Id").orElseThrow();
    return collector.await(GATEWAY, span -> span.attribute("request_id").equals(id));
  }

  private static Predicate<Exported> since(Instant time, String name) {
    return exported -> exported.start().isAfter(time) && exported.span().getName().equals(name);
  }
}
