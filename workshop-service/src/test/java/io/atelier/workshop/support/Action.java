package io.atelier.workshop.support;

import io.atelier.protocol.Role;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A command or a route in a workshop, and who may use it.
 *
 * @param name a command's type, or a route as in the OpenAPI document: "GET /workshops/{id}"
 * @param prepare brings a staffed room to where the action can succeed, and returns the attempt
 * @param changesSnapshot whether it changes what some participant's snapshot holds
 */
public record Action(
    String name, Set<Role> allowed, Function<Room, Attempt> prepare, boolean changesSnapshot) {
  public Action(String name, Set<Role> allowed, Function<Room, Attempt> prepare) {
    this(name, allowed, prepare, true);
  }

  public interface Attempt {
    Answer by(Client caller);
  }

  /** A command that needs no preparation. */
  public static Action command(String type, Set<Role> allowed, Object... namesAndValues) {
    return new Action(type, allowed, room -> caller -> room.command(caller, type, namesAndValues));
  }

  /** A route under the workshop's path that needs no preparation. */
  public static Action route(String method, String rest, Set<Role> allowed, Object body) {
    return new Action(
        method + " /workshops/{id}" + rest,
        allowed,
        room -> caller -> caller.send(method, room.path(rest), body));
  }

  public Action after(Consumer<Room> preparation) {
    return new Action(
        name,
        allowed,
        room -> {
          preparation.accept(room);
          return prepare.apply(room);
        },
        changesSnapshot);
  }

  /** For an action that gives only a signal, or changes only what routes answer. */
  public Action changingNoSnapshot() {
    return new Action(name, allowed, prepare, false);
  }
}
