package io.atelier.workshop.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.http.Site;
import io.atelier.workshop.core.identity.OpaqueTokens;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * A personal link's token is its entry's id and a signature. So the list can be downloaded again
 * and again, and yet a copy of the database holds no link.
 */
@Singleton
final class PersonalLinks {
  private static final String ALGORITHM = "HmacSHA256";
  private static final int TOKEN_BYTES = 33;

  private final SecretKeySpec key;

  PersonalLinks(Settings settings) {
    key =
        new SecretKeySpec(
            OpaqueTokens.hash("personal link " + settings.identityKey().orElseThrow()), ALGORITHM);
  }

  String url(Entry entry, Site site) {
    return site.page("/p", token(entry.id()));
  }

  /** The id of the entry that it was made for. */
  UUID read(String token) {
    if (!token.matches("[\\w-]{44}")) {
      throw unknown();
    }
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getUrlDecoder().decode(token));
    UUID id = new UUID(bytes.getLong(), bytes.getLong());
    if (!MessageDigest.isEqual(token(id).getBytes(UTF_8), token.getBytes(UTF_8))) {
      throw unknown();
    }
    return id;
  }

  static Refusal unknown() {
    return new Refusal(new RosterReasons.UnknownPersonalLink());
  }

  private String token(UUID id) {
    ByteBuffer bytes =
        ByteBuffer.allocate(TOKEN_BYTES)
            .putLong(id.getMostSignificantBits())
            .putLong(id.getLeastSignificantBits());
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(key);
      bytes.put(mac.doFinal(id.toString().getBytes(UTF_8)), 0, bytes.remaining());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has " + ALGORITHM, e);
    }
    return Base64.getUrlEncoder().encodeToString(bytes.array());
  }
}
