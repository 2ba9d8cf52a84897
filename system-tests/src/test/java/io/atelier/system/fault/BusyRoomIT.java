package io.atelier.system.fault;

import static io.atelier.system.harness.Waits.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.atelier.launcher.Service;
import io.atelier.launcher.embedded.PostgresServer;
import io.atelier.system.harness.Answer;
import io.atelier.system.harness.Cluster;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Person;
import io.atelier.system.harness.RoomSocket;
import io.atelier.system.harness.SharedCluster;
import io.atelier.system.harness.Workshop;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** One room is stalled in the database and flooded, beside a quiet one. */
@ExtendWith(SharedCluster.class)
@Tag("fault")
class BusyRoomIT {
  /** More than both replicas have connections. */
  private static final int READERS = 100;

  private final Cluster cluster;
  private final Person teacher;
  private final Workshop busy;
  private final Person neighbour;
  private final Workshop quiet;

  BusyRoomIT(Cluster cluster) {
    this.cluster = cluster;
    teacher = cluster.site().register("Ingrid");
    busy = teacher.createWorkshop();
    neighbour = cluster.site().register("Nadia");
    quiet = neighbour.createWorkshop();
  }

  @Test
  void readsThatHangTakeOnlyTheirRoomsShareAndTheRestAreRefused() throws Exception {
    String path = busy.path("moderation-log");
    // Both replicas learn that the workshop exists.
    IntStream.range(0, 10).forEach(i -> teacher.get(path).expect(200));
    assertWorks(neighbour, quiet);
    Queue<Answer> refusals = new ConcurrentLinkedQueue<>();
    AtomicBoolean flooding = new AtomicBoolean(true);
    ExecutorService readers = Executors.newFixedThreadPool(READERS);
    Connection lock = holding("lock table moderation_log");
    try {
      for (int i = 0; i < READERS; i++) {
        readers.execute(
            () -> {
              while (flooding.get()) {
                Answer answer = teacher.get(path);
                if (answer.code().equals("overloaded")) {
                  refusals.add(answer);
                }
              }
            });
      }
      eventually("the excess to be refused").until(() -> refusals.size() >= READERS / 2);

      assertThat(waitingForLocks()).as("five connections on each replica").isLessThanOrEqualTo(10);
      assertWorks(neighbour, quiet);
      assertThat(teacher.enter(busy).ask(Commands.chat("Still here")).path("type").asText())
          .as("a command beside the room's own reads")
          .isEqualTo("ack");
    } finally {
      flooding.set(false);
      lock.close();
      readers.shutdown();
    }

    assertThat(readers.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    assertThat(refusals).allMatch(answer -> answer.headers().firstValue("Retry-After").isPresent());
    assertThat(
            refusals.stream()
                .map(answer -> answer.body().path("retry_after_ms").asLong())
                .distinct())
        .hasSizeGreaterThan(10);
    assertThat(cluster.services()).allMatch(Service::isReady);
    teacher.get(path).expect(200);
  }

  @Test
  void commandsBehindAHeldLockAreRefusedInTheirOwnRoomAndChangeNothing() throws SQLException {
    // Two of them share a node, and can then have more commands waiting than fit a batch.
    List<RoomSocket> sockets = Stream.generate(() -> teacher.enter(busy)).limit(3).toList();
    assertWorks(neighbour, quiet);
    Connection lock =
        holding("select from workshops where id = '" + busy.id() + "' for no key update");
    try {
      sockets.forEach(socket -> flood(socket, 150));
      eventually("the excess to be refused")
          .until(
              () -> {
                sockets.forEach(socket -> flood(socket, 3));
                return !overloaded(sockets).isEmpty();
              });

      assertWorks(neighbour, quiet);
    } finally {
      lock.close();
    }

    for (RoomSocket socket : sockets) {
      eventually("the room to recover")
          .until(() -> socket.ask(Commands.chat("Back")).path("type").asText().equals("ack"));
    }
    List<JsonNode> refusals = overloaded(sockets);
    assertThat(refusals).allMatch(error -> error.path("retry_after_ms").asLong() > 0);
    assertThat(teacher.messages(busy))
        .doesNotContainAnyElementsOf(
            refusals.stream().map(error -> error.path("id").asText()).toList());
  }

  /** Each message's text is its command's id. */
  private static void flood(RoomSocket socket, int count) {
    for (int i = 0; i < count; i++) {
      ObjectNode chat = Commands.of("chat");
      socket.send(chat.put("content", chat.path("id").asText()));
    }
  }

  private static List<JsonNode> overloaded(List<RoomSocket> sockets) {
    return sockets.stream()
        .flatMap(socket -> socket.frames("error"))
        .filter(error -> error.path("code").asText().equals("overloaded"))
        .toList();
  }

  /** A join, a socket, commands by both ways and a read, none of them tried twice. */
  private void assertWorks(Person instructor, Workshop workshop) {
    Person guest = cluster.site().guest(workshop, "Ada");
    try (RoomSocket socket = guest.enter(workshop)) {
      assertThat(socket.ask(Commands.chat("By socket")).path("type").asText()).isEqualTo("ack");
    }
    instructor.command(workshop, Commands.chat("By HTTP")).expect(200);
    assertThat(guest.messages(workshop)).endsWith("By socket", "By HTTP");
  }

  /** The statement's locks last until the connection is closed. */
  private Connection holding(String locking) throws SQLException {
    Connection connection = connect();
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute(locking);
    }
    return connection;
  }

  private int waitingForLocks() throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement();
        ResultSet row =
            statement.executeQuery(
                "select count(*) from pg_locks where not granted and relation = 'moderation_log'::regclass")) {
      row.next();
      return row.getInt(1);
    }
  }

  private Connection connect() throws SQLException {
    PostgresServer server = cluster.postgres();
    return DriverManager.getConnection(server.jdbcUrl(), server.user(), server.password());
  }
}
