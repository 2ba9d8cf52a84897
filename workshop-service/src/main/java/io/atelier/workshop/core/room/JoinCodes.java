package io.atelier.workshop.core.room;

import io.atelier.protocol.JoinCode;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.stream.Collectors;

/**
 * Join codes: nine characters of Crockford's base 32, which is 45 random bits and has no I, L, O or
 * U to mishear or misread. They are stored bare and shown in threes.
 */
@Singleton
public final class JoinCodes {

  private final SecureRandom random = new SecureRandom();
  private final Workshops workshops;

  JoinCodes(Workshops workshops) {
    this.workshops = workshops;
  }

  /** Needs a running transaction. */
  public String unused() {
    String code;
    do {
      code =
          random
              .ints(JoinCode.LENGTH, 0, JoinCode.ALPHABET.length())
              .mapToObj(index -> JoinCode.ALPHABET.substring(index, index + 1))
              .collect(Collectors.joining());
    } while (workshops.count("joinCode", code) > 0);
    return code;
  }

  public static String shown(String code) {
    return code.substring(0, 3) + "-" + code.substring(3, 6) + "-" + code.substring(6);
  }
}
