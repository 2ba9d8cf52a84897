package io.atelier.system.harness;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The one HTTP client and JSON mapper. Neither knows anything of Atelier. */
public final class Http {
  public static final ObjectMapper JSON = new ObjectMapper();

  static final Duration TIMEOUT = Duration.ofSeconds(30);
  static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .connectTimeout(TIMEOUT)
          .build();

  private Http() {}

  public static HttpResponse<String> get(URI url) {
    return send(HttpRequest.newBuilder(url));
  }

  /** Throws {@link UncheckedIOException} where there is no answer. */
  static Answer call(String method, URI url, @Nullable String token, @Nullable Object body) {
    return call(HttpRequest.newBuilder(url), method, token, body);
  }

  public static Answer postWithKey(URI url, @Nullable String token, String key, Object body) {
    return call(HttpRequest.newBuilder(url).header("Idempotency-Key", key), "POST", token, body);
  }

  private static Answer call(
      HttpRequest.Builder request, String method, @Nullable String token, @Nullable Object body) {
    if (token != null) {
      request.header("Authorization", "Bearer " + token);
    }
    if (body == null) {
      request.method(method, BodyPublishers.noBody());
    } else {
      request.header("Content-Type", "application/json");
      request.method(method, BodyPublishers.ofString(JSON.valueToTree(body).toString()));
    }
    HttpResponse<String> response = send(request);
    return new Answer(response.statusCode(), response.headers(), parse(response.body()));
  }

  public static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      return MissingNode.getInstance();
    }
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) {
    try {
      return CLIENT.send(request.timeout(TIMEOUT).build(), BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
