package io.atelier.workshop.core.commit;

import io.atelier.workshop.core.room.Participant;

/**
 * What the quotas must know of a change before it runs. They measure its events themselves.
 *
 * @param bytes about what it stores besides its events
 * @param readers how many people its events go to, or 0 if the fan-out quota does not apply
 * @param anonymous whether it hides its sender. It then counts as an attendee's, since otherwise
 *     one that came while attendees are refused would be known to be from staff.
 * @param allowedWhenFull whether the storage quotas only count it, and never refuse it
 */
public record Cost(long bytes, int readers, boolean anonymous, boolean allowedWhenFull) {
  /** A row of keys and times with its index entries, such as a receipt. */
  public static final int ROW_BYTES = 200;

  /** The readers of what goes to the whole room: every attendee with a seat, and the sender. */
  public static int wholeRoom(Commit commit) {
    return commit.workshop().attendeeCount + 1;
  }

  boolean countsAsStaff(Participant sender) {
    return sender.role.isStaff() && !anonymous;
  }
}
