package io.atelier.protocol;

/** The reasons of the gateway and of realtime-service, and those that several packages share. */
public final class Reasons {
  private Reasons() {}

  @Refuses(
      reason = "bad_host_or_path",
      code = ErrorCode.INVALID_INPUT,
      text = "The request needs a valid Host and path.")
  public record BadHostOrPath() implements Reason {}

  @Refuses(
      reason = "body_not_utf8",
      code = ErrorCode.MALFORMED_JSON,
      text = "The body must be JSON in UTF-8.")
  public record BodyNotUtf8() implements Reason {}

  @Refuses(
      reason = "body_too_large",
      code = ErrorCode.TOO_LARGE,
      text = "The body may have at most {max_bytes} bytes.")
  public record BodyTooLarge(long maxBytes) implements Reason {}

  @Refuses(reason = "client_gone", code = ErrorCode.UNAVAILABLE, text = "The client has gone.")
  public record ClientGone() implements Reason {}

  @Refuses(
      reason = "command_not_an_object",
      code = ErrorCode.MALFORMED_JSON,
      text = "A command must be a JSON object.")
  public record CommandNotAnObject() implements Reason {}

  @Refuses(
      reason = "command_outcome_unknown",
      code = ErrorCode.UNAVAILABLE,
      text = "The command could not be confirmed in time. Send it again under the same id.")
  public record CommandOutcomeUnknown() implements Reason {}

  @Refuses(
      reason = "events_gone",
      code = ErrorCode.RESUME_IMPOSSIBLE,
      text = "The log no longer has those events.")
  public record EventsGone() implements Reason {}

  @Refuses(
      reason = "foreign_origin",
      code = ErrorCode.FORBIDDEN_ORIGIN,
      text =
          "This page's origin may not use Atelier. An operator can allow it with ATELIER_PUBLIC_URL or ATELIER_CORS_ORIGINS.")
  public record ForeignOrigin() implements Reason {}

  @Refuses(
      reason = "gateway_memory_full",
      code = ErrorCode.OVERLOADED,
      text = "The server is busy. Try again.")
  public record GatewayMemoryFull() implements Reason {}

  @Refuses(
      reason = "gateway_sockets_full",
      code = ErrorCode.OVERLOADED,
      text = "This server has too many sockets. Try again.")
  public record GatewaySocketsFull() implements Reason {}

  @Refuses(
      reason = "invalid_fields",
      code = ErrorCode.INVALID_INPUT,
      text = "Some fields are not valid.")
  public record InvalidFields() implements Reason {}

  @Refuses(
      reason = "invalid_json",
      code = ErrorCode.MALFORMED_JSON,
      text = "This is not valid JSON.")
  public record InvalidJson() implements Reason {}

  @Refuses(
      reason = "invalid_json_at",
      code = ErrorCode.MALFORMED_JSON,
      text = "This is not valid JSON (line {line}, column {column}).")
  public record InvalidJsonAt(int line, int column) implements Reason {}

  @Refuses(
      reason = "json_too_deep_or_long",
      code = ErrorCode.TOO_LARGE,
      text = "The JSON nests too deeply or a value is too long.")
  public record JsonTooDeepOrLong() implements Reason {}

  @Refuses(
      reason = "no_replica_available",
      code = ErrorCode.UNAVAILABLE,
      text = "Atelier is not available just now. Try again.")
  public record NoReplicaAvailable() implements Reason {}

  @Refuses(
      reason = "no_web_client",
      code = ErrorCode.NOT_FOUND,
      text = "This gateway was built without the web client.")
  public record NoWebClient() implements Reason {}

  @Refuses(
      reason = "node_busy",
      code = ErrorCode.OVERLOADED,
      text = "The server is too busy. Send it again.")
  public record NodeBusy() implements Reason {}

  @Refuses(
      reason = "node_draining",
      code = ErrorCode.UNAVAILABLE,
      text = "The server is restarting. Send it again.")
  public record NodeDraining() implements Reason {}

  @Refuses(
      reason = "node_full",
      code = ErrorCode.OVERLOADED,
      text = "This server is full. Try again.")
  public record NodeFull() implements Reason {}

  @Refuses(reason = "not_found", code = ErrorCode.NOT_FOUND, text = "There is no such {kind}.")
  public record NotFound(String kind) implements Reason {}

  @Refuses(
      reason = "nothing_at_address",
      code = ErrorCode.NOT_FOUND,
      text = "There is nothing at this address.")
  public record NothingAtAddress() implements Reason {}

  @Refuses(
      reason = "pages_are_read_only",
      code = ErrorCode.METHOD_NOT_ALLOWED,
      text = "Pages can only be read.")
  public record PagesAreReadOnly() implements Reason {}

  @Refuses(
      reason = "request_outcome_unknown",
      code = ErrorCode.UNAVAILABLE,
      text = "The server did not answer. The request may or may not have been carried out.")
  public record RequestOutcomeUnknown() implements Reason {}

  @Refuses(
      reason = "server_busy",
      code = ErrorCode.OVERLOADED,
      text = "The server is busy. Try again shortly.")
  public record ServerBusy() implements Reason {}

  @Refuses(
      reason = "server_fault",
      code = ErrorCode.INTERNAL_ERROR,
      text = "Something went wrong on the server.")
  public record ServerFault() implements Reason {}

  @Refuses(
      reason = "server_restarting",
      code = ErrorCode.UNAVAILABLE,
      text = "This server is restarting. Try again.")
  public record ServerRestarting() implements Reason {}

  @Refuses(
      reason = "service_token_required",
      code = ErrorCode.UNAUTHENTICATED,
      text = "This route needs the service token.")
  public record ServiceTokenRequired() implements Reason {}

  @Refuses(
      reason = "sign_in_ended",
      code = ErrorCode.UNAUTHENTICATED,
      text = "The sign-in has ended. Sign in again.")
  public record SignInEnded() implements Reason {}

  @Refuses(reason = "sign_in_required", code = ErrorCode.UNAUTHENTICATED, text = "Sign in first.")
  public record SignInRequired() implements Reason {}

  @Refuses(
      reason = "too_many_commands_in_flight",
      code = ErrorCode.RATE_LIMITED,
      text = "Too many of your commands await their answer.")
  public record TooManyCommandsInFlight() implements Reason {}

  @Refuses(
      reason = "too_many_requests",
      code = ErrorCode.OVERLOADED,
      text = "The server has too many requests. Try again.")
  public record TooManyRequests() implements Reason {}

  @Refuses(
      reason = "unknown_command",
      code = ErrorCode.UNKNOWN_COMMAND,
      text = "There is no command of this type.")
  public record UnknownCommand() implements Reason {}

  @Refuses(
      reason = "unreadable_request",
      code = ErrorCode.INVALID_INPUT,
      text = "The request cannot be read.")
  public record UnreadableRequest() implements Reason {}

  @Refuses(
      reason = "web_socket_required",
      code = ErrorCode.INVALID_INPUT,
      text = "This route needs a WebSocket (version 13).")
  public record WebSocketRequired() implements Reason {}

  @Refuses(
      reason = "workshop_needs_account",
      code = ErrorCode.ACCOUNT_REQUIRED,
      text = "This workshop needs an account. Sign in first.")
  public record WorkshopNeedsAccount() implements Reason {}

  @Refuses(
      reason = "workshop_service_away",
      code = ErrorCode.UNAVAILABLE,
      text = "The service is away for a moment. Try again.")
  public record WorkshopServiceAway() implements Reason {}
}
