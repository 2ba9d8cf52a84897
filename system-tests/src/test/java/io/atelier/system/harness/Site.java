package io.atelier.system.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;

/** Atelier as someone who is not signed in finds it. Each request asks anew for a gateway. */
public record Site(Supplier<URI> gateway) {
  public static final String PASSWORD = "a long enough password";

  public static Site at(URI gateway) {
    return new Site(() -> gateway);
  }

  public URI api(String path) {
    return gateway.get().resolve("/api/v1/" + path);
  }

  public Person register(String name) {
    return register(name, UUID.randomUUID() + "@example.org");
  }

  public Person register(String name, String email) {
    return person(askForAccount(name, email).expect(201));
  }

  public Answer askForAccount(String name, String email) {
    return post("auth/register", Map.of("name", name, "email", email, "password", PASSWORD));
  }

  public Person logIn(String email, String password) {
    return person(post("auth/login", Map.of("email", email, "password", password)).expect(200));
  }

  public Person guest(Workshop workshop, String name) {
    return person(askToJoin(workshop, name).expect(201));
  }

  public Answer askToJoin(Workshop workshop, String name) {
    return post("auth/guest", Map.of("join_code", workshop.joinCode(), "name", name));
  }

  public Person person(JsonNode signIn) {
    return new Person(
        this,
        signIn.at("/user/id").asText(),
        signIn.at("/user/name").asText(),
        signIn.path("token").asText());
  }

  private Answer post(String path, Object body) {
    return Http.call("POST", api(path), null, body);
  }
}
