package io.atelier.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.system.harness.Commands;
import io.atelier.system.harness.Http;
import io.atelier.system.harness.Waits;
import io.atelier.system.harness.Workshop;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.WebSocket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Calls Atelier over TLS as a page does: with an Origin, and with the cookie where it is due. */
final class BrowserLikeClient {
  /** One socket's frames. The JDK's client answers pings, and sends none. */
  static final class ChatSocket implements WebSocket.Listener {
    private final List<JsonNode> frames = new CopyOnWriteArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private WebSocket socket;

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      text.append(part);
      if (last) {
        frames.add(Http.parse(text.toString()));
        text.setLength(0);
      }
      from.request(1);
      return null;
    }

    /** Sends a chat message, and waits for it to come back as an event. */
    void chat(String content) {
      socket.sendText(Commands.chat(content).toString(), true).join();
      Waits.eventually("the message to come back")
          .until(
              () ->
                  frames.stream()
                      .anyMatch(frame -> frame.at("/payload/content").asText().equals(content)));
    }

    void close() {
      socket.abort();
    }
  }

  private final HttpClient client;
  private final URI base;
  private final String origin;

  /** The origin is the public one, whichever address the base is. */
  BrowserLikeClient(Certificate certificate, URI base, URI publicUrl) {
    this.base = base;
    origin = "https://" + publicUrl.getAuthority();
    client =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .sslContext(certificate.trust())
            .cookieHandler(new CookieManager())
            .build();
  }

  HttpResponse<String> get(String link, String... headers) {
    return send(HttpRequest.newBuilder(base.resolve(link)), headers);
  }

  HttpResponse<String> post(String path, Object body, String... headers) {
    return send(
        HttpRequest.newBuilder(base.resolve("api/v1/" + path))
            .header("Content-Type", "application/json")
            .header("Origin", origin)
            .POST(BodyPublishers.ofString(Http.JSON.valueToTree(body).toString())),
        headers);
  }

  HttpResponse<String> join(Workshop workshop, String name) {
    HttpResponse<String> joined =
        post("auth/guest", Map.of("join_code", workshop.joinCode(), "name", name));
    assertThat(joined.statusCode()).as(joined.body()).isEqualTo(201);
    return joined;
  }

  ChatSocket enter(Workshop workshop) {
    URI url =
        URI.create(
            base.resolve("api/v1/" + workshop.path("ws")).toString().replaceFirst("http", "ws"));
    ChatSocket socket = new ChatSocket();
    socket.socket =
        client
            .newWebSocketBuilder()
            .connectTimeout(Waits.LIMIT)
            .header("Origin", origin)
            .buildAsync(url, socket)
            .join();
    return socket;
  }

  private HttpResponse<String> send(HttpRequest.Builder request, String... headers) {
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    return client.sendAsync(request.timeout(Waits.LIMIT).build(), BodyHandlers.ofString()).join();
  }
}
