package io.atelier.workshop.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.protocol.Json;
import io.atelier.protocol.internal.Caller;
import io.atelier.protocol.internal.CallerTokens;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.internal.ServiceToken;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.http.client.HttpClient;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.client.methods.RequestBuilder;
import org.apache.http.entity.ByteArrayEntity;
import org.apache.http.entity.ContentType;
import org.apache.http.impl.NoConnectionReuseStrategy;
import org.apache.http.impl.client.HttpClients;
import org.eclipse.microprofile.config.ConfigProvider;

/** Calls the service as the gateway does for one person, or as another service does. */
public final class Client {
  public static final String PASSWORD = "a long enough password";

  private static final CallerTokens TOKENS = new CallerTokens(setting("atelier.identity-key"));

  private static final int MOST_REQUESTS_AT_ONCE = 1_000;
  private static final int ANSWER_TIMEOUT_MS = 60_000;

  /**
   * The library under REST Assured, whose own layer takes as much CPU as all the rest of a test.
   * Each request has a connection of its own, and is sent once.
   */
  private static final HttpClient HTTP =
      HttpClients.custom()
          .setConnectionReuseStrategy(NoConnectionReuseStrategy.INSTANCE)
          .setMaxConnPerRoute(MOST_REQUESTS_AT_ONCE)
          .setMaxConnTotal(MOST_REQUESTS_AT_ONCE)
          .setDefaultRequestConfig(
              RequestConfig.custom()
                  .setSocketTimeout(ANSWER_TIMEOUT_MS)
                  .setNormalizeUri(false)
                  .build())
          .disableAutomaticRetries()
          .disableAuthCaching()
          .disableCookieManagement()
          .build();

  private final Supplier<String> authorization;
  private final String prefix;
  private final Identity identity;
  private final Map<String, String> headers = new HashMap<>();

  private Client(Supplier<String> authorization, String prefix, Identity identity) {
    this.authorization = authorization;
    this.prefix = prefix;
    this.identity = identity;
  }

  private static Client of(Identity identity, String address) {
    return of(new Caller(identity, address));
  }

  private static Client of(Caller caller) {
    return new Client(
        () -> TOKENS.authorization(caller, Instant.now()), "/api/v1", caller.identity());
  }

  /** This person, in a browser where the other was signed in before. */
  public Client after(Client former) {
    return of(new Caller(identity, UUID.randomUUID().toString(), List.of(former.id())));
  }

  /** A browser without a sign-in, at this address, with the cookies that the answer gave it. */
  public static Client browserAfter(Answer answer, String address) {
    Response response = answer.response();
    return of(
        new Caller(
            null,
            address,
            response.headers().getValues(Routes.GUEST_HEADER),
            response.header(Routes.BROWSER_HEADER)));
  }

  public Client from(String address) {
    return of(identity, address);
  }

  public Client withKey(String idempotencyKey) {
    Client keyed = new Client(authorization, prefix, identity);
    keyed.headers.put(Routes.IDEMPOTENCY_KEY_HEADER, idempotencyKey);
    return keyed;
  }

  /** Someone without a token, at an address of their own. */
  public static Client nobody() {
    return of(null, UUID.randomUUID().toString());
  }

  public static Client service() {
    return new Client(new ServiceToken(setting("atelier.service-token"))::authorization, "", null);
  }

  /** The holder of the token in a sign-in's answer. All such people share one address. */
  public static Client signedIn(Answer answer) {
    JsonNode identity =
        service().post(Routes.RESOLVE_SIGN_IN, Map.of("token", answer.ok().path("token"))).ok();
    return of(Json.MAPPER.convertValue(identity, Identity.class), "192.0.2.1");
  }

  public static Client register(String name) {
    return register(name, newEmail());
  }

  public static Client register(String name, String email) {
    return signedIn(
        nobody()
            .post("/auth/register", Map.of("email", email, "password", PASSWORD, "name", name)));
  }

  /** Whether the token in a sign-in's answer opens anything. */
  public static boolean isValid(Answer answer) {
    return service()
            .post(Routes.RESOLVE_SIGN_IN, Map.of("token", answer.ok().path("token")))
            .status()
        == 200;
  }

  public static Client admin() {
    return signedIn(
        nobody()
            .post(
                "/auth/login",
                Map.of(
                    "email", setting("atelier.admin-email").orElseThrow(),
                    "password", setting("atelier.admin-password").orElseThrow())));
  }

  public static String newEmail() {
    return UUID.randomUUID() + "@example.org";
  }

  /** The header's value, for a request that is made by other means. */
  public String authorization() {
    return authorization.get();
  }

  public Identity identity() {
    return identity;
  }

  public String id() {
    return identity.userId();
  }

  public Answer get(String path) {
    return send("GET", path, null);
  }

  public Answer post(String path) {
    return send("POST", path, null);
  }

  public Answer post(String path, Object body) {
    return send("POST", path, body);
  }

  /** A string or bytes go as they are; anything else is written as JSON. */
  public Answer send(String method, String path, Object body) {
    RequestBuilder request =
        RequestBuilder.create(method)
            .setUri(RestAssured.baseURI + ":" + RestAssured.port + prefix + path)
            .addHeader("Accept", "*/*")
            .addHeader("Authorization", authorization.get());
    headers.forEach(request::addHeader);
    byte[] bytes =
        body instanceof byte[] raw
            ? raw
            : (body instanceof String text ? text : Json.write(body)).getBytes(UTF_8);
    if (body != null) {
      request.setEntity(new ByteArrayEntity(bytes, ContentType.APPLICATION_JSON));
    }
    Answer answer;
    try {
      answer = HTTP.execute(request.build(), Answer::read);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Contract.check(method, prefix + path, bytes, answer);
    return answer;
  }

  /** For a request with headers of its own. */
  public RequestSpecification request() {
    return RestAssured.given()
        .urlEncodingEnabled(false)
        .header("Authorization", authorization.get());
  }

  private static Optional<String> setting(String name) {
    return ConfigProvider.getConfig().getOptionalValue(name, String.class);
  }
}
