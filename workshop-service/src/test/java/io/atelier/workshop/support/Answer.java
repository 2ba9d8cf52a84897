package io.atelier.workshop.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Problem;
import io.restassured.builder.ResponseBuilder;
import io.restassured.http.Header;
import io.restassured.http.Headers;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.stream.Stream;
import org.apache.http.HttpResponse;
import org.apache.http.util.EntityUtils;

/** An HTTP response, read as JSON. */
public final class Answer {
  private final int status;
  private final Headers headers;
  private final byte[] body;

  private Answer(int status, Headers headers, byte[] body) {
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  public Answer(Response response) {
    this(response.statusCode(), response.headers(), response.asByteArray());
  }

  static Answer read(HttpResponse response) throws IOException {
    return new Answer(
        response.getStatusLine().getStatusCode(),
        new Headers(
            Stream.of(response.getAllHeaders())
                .map(header -> new Header(header.getName(), header.getValue()))
                .toList()),
        response.getEntity() == null ? new byte[0] : EntityUtils.toByteArray(response.getEntity()));
  }

  /** For its headers and its raw body. */
  public Response response() {
    return new ResponseBuilder()
        .setStatusCode(status)
        .setHeaders(headers)
        .setContentType(contentType())
        .setBody(body)
        .build();
  }

  public int status() {
    return status;
  }

  /** Empty if there is none. */
  String contentType() {
    return requireNonNullElse(headers.getValue("Content-Type"), "");
  }

  public JsonNode json() {
    return Json.read(body, JsonNode.class);
  }

  /** The body of a response that must be a success. */
  public JsonNode ok() {
    assertThat(status()).as(() -> new String(body, UTF_8)).isBetween(200, 299);
    return status() == 204 || !contentType().contains("json") ? Json.MAPPER.nullNode() : json();
  }

  /** The text of a response that must be a success. */
  public String text() {
    ok();
    return new String(body, UTF_8);
  }

  /** The problem document of a response that must have this code. */
  public JsonNode refused(ErrorCode code) {
    assertThat(status()).as(() -> new String(body, UTF_8)).isEqualTo(code.httpStatus());
    assertThat(contentType()).startsWith(Problem.MEDIA_TYPE);
    assertThat(json().path("code").asText()).isEqualTo(code.wireName());
    return json();
  }

  /** Asserts a refusal that names exactly this field. */
  public void invalid(String field) {
    assertThat(refused(ErrorCode.INVALID_INPUT).findValuesAsText("field")).containsOnly(field);
  }
}
