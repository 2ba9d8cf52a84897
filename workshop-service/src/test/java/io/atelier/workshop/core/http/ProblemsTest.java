package io.atelier.workshop.core.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.http.HttpClosedException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemsTest {
  private final Problems problems = new Problems();

  @Test
  void aBodyWhoseSenderHasGoneIsNoFaultOfTheServer() {
    for (Exception closed :
        List.of(new HttpClosedException("Connection was closed"), new ClosedChannelException())) {
      Response answer = problems.any(new IOException(new IOException(closed)));
      assertThat(answer.getStatus()).isEqualTo(503);
      assertThat(answer.getEntity().toString()).contains("client_gone");
    }
  }

  @Test
  void anyOtherFailureToReadIsOne() {
    assertThat(problems.any(new IOException("A failure that a test made")).getStatus())
        .isEqualTo(500);
  }
}
