package io.atelier.workshop.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** Personal links from a room's roster. */
public final class Links {
  private Links() {}

  /** Puts someone on the roster, and returns their link's token. */
  public static String invite(Room room, String name, String address, String role) {
    Room.INSTRUCTOR
        .post(room.path("/roster"), "name,email,role\n%s,%s,%s".formatted(name, address, role))
        .ok();
    return tokenOf(entryOf(room, address));
  }

  public static String invite(Room room, String name) {
    return invite(room, name, Client.newEmail(), "attendee");
  }

  public static JsonNode entryOf(Room room, String address) {
    return room.all(Room.INSTRUCTOR, "/roster?q=" + address).get(0);
  }

  public static String tokenOf(JsonNode entry) {
    String link = entry.path("link").asText();
    return link.substring(link.indexOf('#') + 1);
  }

  public static Answer open(Client browser, String token) {
    return browser.post("/auth/personal-link", Map.of("token", token));
  }

  public static Client enter(Client browser, String token) {
    return Client.signedIn(open(browser, token));
  }
}
