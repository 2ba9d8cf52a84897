package io.atelier.bench.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HttpAnswerTest {
  private static final String CHUNKED =
      "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n3\r\nall\r\na\r\n the notes\r\n";

  private static HttpAnswer parse(String text) {
    return HttpAnswer.parse(text.getBytes(UTF_8));
  }

  @Test
  void chunksAreJoined() {
    assertThat(parse(CHUNKED + "0\r\n\r\n").text()).isEqualTo("all the notes");
  }

  @Test
  void anAnswerThatIsCutShortIsNoSuccess() {
    for (int length = 0; length <= CHUNKED.length(); length++) {
      assertThat(parse(CHUNKED.substring(0, length)).isSuccess()).isFalse();
    }
    assertThat(parse("HTTP/1.1 200 OK\r\ncontent-length: 4\r\n\r\nall").isSuccess()).isFalse();
  }

  @Test
  void aRefusalSaysWhenToTryAgain() {
    HttpAnswer answer = parse("HTTP/1.1 503 Service Unavailable\r\nRetry-After: 2\r\n\r\n");
    assertThat(answer.status()).isEqualTo(503);
    assertThat(answer.retryAfterMs()).isEqualTo(2_000);
  }
}
