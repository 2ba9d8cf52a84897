package io.atelier.protocol.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.NumericDate;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.HmacKey;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/**
 * The short-lived JWT in which the gateway hands a {@link Caller} to the inner services. Both ends
 * are here so that the claims cannot drift apart. Thread-safe.
 */
public final class CallerTokens {
  private static final String ISSUER = "atelier-gateway";
  private static final String SIGN_IN_CLAIM = "sid";
  private static final String ADDRESS_CLAIM = "addr";
  private static final String FORMER_USERS_CLAIM = "former";
  private static final String BROWSER_CLAIM = "browser";
  private static final Duration LIFETIME = Duration.ofSeconds(30);
  private static final int CLOCK_SKEW_SECONDS = 30;

  private final HmacKey key;
  private final JwtConsumer verifier;

  public CallerTokens(Optional<String> identityKey) {
    key = new HmacKey(Secrets.require("ATELIER_IDENTITY_KEY", identityKey).getBytes(UTF_8));
    verifier =
        new JwtConsumerBuilder()
            .setVerificationKey(key)
            .setJwsAlgorithmConstraints(ConstraintType.PERMIT, AlgorithmIdentifiers.HMAC_SHA256)
            .setExpectedIssuer(ISSUER)
            .setRequireExpirationTime()
            .setAllowedClockSkewInSeconds(CLOCK_SKEW_SECONDS)
            .build();
  }

  /** The value of the Authorization header for a request that is passed on now. */
  public String authorization(Caller caller, Instant now) {
    JwtClaims claims = new JwtClaims();
    claims.setIssuer(ISSUER);
    claims.setExpirationTime(NumericDate.fromSeconds(now.plus(LIFETIME).getEpochSecond()));
    claims.setStringClaim(ADDRESS_CLAIM, caller.address());
    if (!caller.formerUserIds().isEmpty()) {
      claims.setStringListClaim(FORMER_USERS_CLAIM, caller.formerUserIds());
    }
    if (caller.browserId() != null) {
      claims.setStringClaim(BROWSER_CLAIM, caller.browserId());
    }
    Identity identity = caller.identity();
    if (identity != null) {
      claims.setSubject(identity.userId());
      claims.setStringClaim(SIGN_IN_CLAIM, identity.signInId());
    }
    JsonWebSignature signature = new JsonWebSignature();
    signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.HMAC_SHA256);
    signature.setKey(key);
    signature.setPayload(claims.toJson());
    try {
      return Secrets.BEARER + signature.getCompactSerialization();
    } catch (JoseException e) {
      throw new IllegalStateException("This runtime cannot sign with HMAC-SHA256", e);
    }
  }

  /** The caller in an Authorization header, unless it is absent, forged or expired. */
  public Optional<Caller> verify(@Nullable String authorization) {
    if (authorization == null || !authorization.startsWith(Secrets.BEARER)) {
      return Optional.empty();
    }
    try {
      JwtClaims claims = verifier.processToClaims(authorization.substring(Secrets.BEARER.length()));
      Identity identity =
          claims.getSubject() == null
              ? null
              : new Identity(claims.getSubject(), claims.getStringClaimValue(SIGN_IN_CLAIM));
      return Optional.of(
          new Caller(
              identity,
              claims.getStringClaimValue(ADDRESS_CLAIM),
              claims.getStringListClaimValue(FORMER_USERS_CLAIM),
              claims.getStringClaimValue(BROWSER_CLAIM)));
    } catch (InvalidJwtException | MalformedClaimException e) {
      return Optional.empty();
    }
  }
}
