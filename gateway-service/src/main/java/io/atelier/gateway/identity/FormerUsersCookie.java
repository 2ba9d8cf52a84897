package io.atelier.gateway.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.atelier.gateway.config.GatewayConfig;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Lists the users who have been signed in on a browser. It opens nothing. It is signed so that
 * nobody can put a neighbour's id in it, and so learn whether they are banned.
 */
@Singleton
final class FormerUsersCookie {
  static final String NAME = "atelier_former";
  private static final int MAX_USERS = 16;
  private static final String ALGORITHM = "HmacSHA256";

  private final SecretKeySpec key;

  FormerUsersCookie(GatewayConfig config) {
    key = new SecretKeySpec((NAME + config.identityKey().orElse("")).getBytes(UTF_8), ALGORITHM);
  }

  List<String> read(HttpServerRequest request) {
    return Credential.cookie(request, NAME).map(this::verified).orElse(List.of());
  }

  /** The cookie's value, with the newest user first. */
  String valueWith(List<String> userIds, List<String> earlier) {
    return signed(
        Stream.concat(userIds.stream(), earlier.stream())
            .distinct()
            .limit(MAX_USERS)
            .collect(Collectors.joining(":")));
  }

  private List<String> verified(String value) {
    String ids = value.substring(value.indexOf(':') + 1);
    return MessageDigest.isEqual(signed(ids).getBytes(UTF_8), value.getBytes(UTF_8))
        ? List.of(ids.split(":", -1))
        : List.of();
  }

  private String signed(String ids) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(key);
      return Base64.getUrlEncoder()
              .withoutPadding()
              .encodeToString(mac.doFinal(ids.getBytes(UTF_8)))
          + ":"
          + ids;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This runtime cannot sign with " + ALGORITHM, e);
    }
  }
}
