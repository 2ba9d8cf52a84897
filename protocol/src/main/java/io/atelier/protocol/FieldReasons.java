package io.atelier.protocol;

import java.util.List;

/** What can be wrong with a field, where several packages or services say the same. */
public final class FieldReasons {
  private FieldReasons() {}

  @Refuses(reason = "arrived_late", text = "did not arrive in time")
  public record ArrivedLate() implements FieldReason {}

  @Refuses(reason = "bad_command_id", text = "must be text of 1 to {max} characters")
  public record BadCommandId(int max) implements FieldReason {}

  @Refuses(reason = "broken_off", text = "was broken off")
  public record BrokenOff() implements FieldReason {}

  @Refuses(reason = "not_a_command_name", text = "must be the name of a command")
  public record NotACommandName() implements FieldReason {}

  @Refuses(reason = "not_a_count", text = "must be a whole number, 0 or more")
  public record NotACount() implements FieldReason {}

  @Refuses(reason = "not_a_web_link", text = "must be an http or https link")
  public record NotAWebLink() implements FieldReason {}

  @Refuses(reason = "not_one_of", text = "must be one of {allowed}")
  public record NotOneOf(List<String> allowed) implements FieldReason {}

  @Refuses(reason = "not_true_or_false", text = "must be true or false")
  public record NotTrueOrFalse() implements FieldReason {}

  @Refuses(reason = "required", text = "is required")
  public record Required() implements FieldReason {}

  @Refuses(reason = "too_small", text = "must be at least {min}")
  public record TooSmall(long min) implements FieldReason {}

  @Refuses(reason = "unsafe_path", text = "must hold no dot segment, empty segment or separator")
  public record UnsafePath() implements FieldReason {}

  @Refuses(reason = "upgrade_required", text = "must ask for a WebSocket at this address")
  public record UpgradeRequired() implements FieldReason {}
}
