package io.atelier.protocol.internal;

/**
 * The inner services' own routes and headers. Each route under {@link #INTERNAL} needs the service
 * token as its bearer token, is safe to repeat, and fails with a problem document.
 */
public final class Routes {
  public static final String INTERNAL = "/internal";

  /** GET, on both inner services: {@link Readiness}, or 503 when the replica should get no work. */
  public static final String READY = INTERNAL + "/ready";

  /** POST {@link SignIns.Lookup}: the token's {@link Identity}, or 401. */
  public static final String RESOLVE_SIGN_IN = INTERNAL + "/sign-ins/resolve";

  /** GET {@code ?within_ms=}: {@link SignIns.Ended}. */
  public static final String ENDED_SIGN_INS = INTERNAL + "/sign-ins/ended";

  /** POST {@link Heads.Request}: {@link Heads}. */
  public static final String HEADS = INTERNAL + "/heads";

  /** POST {@link NodeReport}: {@link NodeReport.Response}. */
  public static final String NODE_REPORTS = INTERNAL + "/node-reports";

  /** POST {@link Admissions.Request}: {@link Admissions}, or 404 without such a workshop. */
  public static final String ADMISSIONS = INTERNAL + "/workshops/{id}/admissions";

  /** POST {@link CommandBatch}: {@link CommandBatch.Replies}. */
  public static final String COMMANDS = INTERNAL + "/workshops/{id}/commands";

  /** POST {@link JointBatch}: {@link JointBatch.Replies}. */
  public static final String JOINT_COMMANDS = INTERNAL + "/commands";

  /** GET {@code ?after=&limit=}: {@link EventPage}, or 404 without such a workshop. */
  public static final String EVENTS = INTERNAL + "/workshops/{id}/events";

  /** GET: {@link Presence}. */
  public static final String PRESENCE = INTERNAL + "/workshops/{id}/presence";

  /** A response header with a new token, which the gateway replaces with the cookie. */
  public static final String SIGNED_IN_HEADER = "Atelier-Signed-In";

  /** May come with that: the token's {@link Identity} as JSON, which saves looking it up. */
  public static final String IDENTITY_HEADER = "Atelier-Identity";

  /** A response header that has the gateway clear the cookie and forget the request's token. */
  public static final String SIGNED_OUT_HEADER = "Atelier-Signed-Out";

  /** A response header that has the gateway add the caller to {@link Caller#formerUserIds}. */
  public static final String REMEMBER_USER_HEADER = "Atelier-Remember-User";

  /** May come with a new token, once for each guest to add to {@link Caller#formerUserIds}. */
  public static final String GUEST_HEADER = "Atelier-Guest";

  /** A response header with the {@link Caller#browserId} for the gateway to keep in a cookie. */
  public static final String BROWSER_HEADER = "Atelier-Browser";

  /** The request header under which a client may send one POST several times. */
  public static final String IDEMPOTENCY_KEY_HEADER = "Idempotency-Key";

  /** A response header that has the gateway give the request's cookie its full lifetime again. */
  public static final String RENEWED_HEADER = "Atelier-Renewed";

  /** The request headers in which the gateway says under what address the client reached it. */
  public static final String SCHEME_HEADER = "X-Forwarded-Proto";

  public static final String HOST_HEADER = "X-Forwarded-Host";
  public static final String PREFIX_HEADER = "X-Forwarded-Prefix";

  /** Names one request in the logs of every service that it passes. */
  public static final String REQUEST_ID_HEADER = "X-Request-Id";

  /**
   * The request header in which the gateway says whose share a request uses, where the path does
   * not: a workshop's id, or a join code. Nobody has checked that either exists.
   */
  public static final String SHARE_HEADER = "Atelier-Share";

  /** With {@link #RESOLVE_SIGN_IN}: the address of the client whose token it is. */
  public static final String CLIENT_ADDRESS_HEADER = "Atelier-Client-Address";

  /**
   * A response header on {@code overloaded}, which keeps the gateway from trying another replica.
   */
  public static final String OVERLOADED_HEADER = "Atelier-Overloaded";

  private Routes() {}

  public static String of(String route, String workshopId) {
    return route.replace("{id}", workshopId);
  }
}
