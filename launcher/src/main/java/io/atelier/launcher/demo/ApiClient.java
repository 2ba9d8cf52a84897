package io.atelier.launcher.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.atelier.launcher.process.LaunchFailure;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

/**
 * Someone who calls the API. A call that is refused or unanswered throws {@link LaunchFailure}.
 *
 * @param api ends with a slash
 * @param token empty before signing in
 */
record ApiClient(HttpClient http, URI api, String token) {
  static final ObjectMapper JSON = new ObjectMapper();

  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  static ApiClient of(URI site) {
    return new ApiClient(
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build(),
        URI.create(site + "/api/v1/"),
        "");
  }

  ApiClient signIn(String path, Object form) {
    return new ApiClient(http, api, post(path, form).path("token").asText());
  }

  JsonNode get(String path) {
    return send(request(path));
  }

  JsonNode post(String path, Object body) {
    return post(path, "application/json", JSON.valueToTree(body).toString());
  }

  JsonNode post(String path, String type, String body) {
    return send(
        request(path).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  CompletableFuture<WebSocket> connect(String path, WebSocket.Listener listener) {
    return http.newWebSocketBuilder()
        .header("Authorization", "Bearer " + token)
        .connectTimeout(TIMEOUT)
        .buildAsync(URI.create(api.toString().replaceFirst("http", "ws") + path), listener);
  }

  private HttpRequest.Builder request(String path) {
    HttpRequest.Builder request = HttpRequest.newBuilder(api.resolve(path)).timeout(TIMEOUT);
    return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
  }

  private JsonNode send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          http.send(request.build(), HttpResponse.BodyHandlers.ofString());
      JsonNode body = JSON.readTree(response.body());
      if (response.statusCode() >= 300) {
        throw new LaunchFailure(
            "The demo was refused: "
                + body.path("detail").asText("status " + response.statusCode() + "."));
      }
      return body;
    } catch (IOException e) {
      throw new LaunchFailure("The demo needs plain HTTP at " + api + ", and had no answer.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
