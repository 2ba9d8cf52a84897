package io.atelier.workshop.terminal;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.database.Sql;
import io.atelier.workshop.core.identity.OpaqueTokens;
import io.atelier.workshop.core.identity.Users;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.message.Channel;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** Whether each workshop's feed is paused, and the tokens that may post to it. */
@Singleton
final class Feeds {
  static final Channel CHANNEL = new Channel("terminal", Audience.EVERYONE);
  static final int MAX_TOKENS = 100;

  private final Sql sql;
  private final OpaqueTokens tokens;
  private final Users users;

  Feeds(Sql sql, OpaqueTokens tokens, Users users) {
    this.sql = sql;
    this.tokens = tokens;
    this.users = users;
  }

  /**
   * Whether a feed is in use.
   *
   * @param connected whether any token is out
   */
  record State(boolean connected, boolean paused) {}

  /** Whose a token is, and for which workshop. */
  record Grant(UUID workshopId, UUID userId) {}

  /** Empty if the workshop has never used its feed. */
  Optional<State> find(UUID workshopId) {
    return sql.first(
        """
        select paused, exists (select from terminal_tokens t where t.workshop_id = f.workshop_id) as connected
        from terminal_feeds f where workshop_id = ?
        """,
        row -> new State(row.getBoolean("connected"), row.getBoolean("paused")),
        workshopId);
  }

  State state(UUID workshopId) {
    return find(workshopId).orElse(new State(false, false));
  }

  /** Returns the token, which cannot be had again. */
  String issue(Commit commit, Participant holder) {
    UUID workshopId = holder.workshopId;
    if (sql.list("select from terminal_tokens where workshop_id = ?", row -> true, workshopId)
            .size()
        >= MAX_TOKENS) {
      throw new Refusal(new TerminalReasons.TooManyTerminalTokens(MAX_TOKENS));
    }
    String token = tokens.next();
    change(
        commit,
        "insert into terminal_tokens (token_hash, workshop_id, user_id) values (?, ?, ?)",
        OpaqueTokens.hash(token),
        workshopId,
        holder.userId);
    return token;
  }

  Grant grantOf(String token) {
    return sql.first(
            "select workshop_id, user_id from terminal_tokens where token_hash = ?",
            row -> new Grant(Sql.uuid(row, "workshop_id"), Sql.uuid(row, "user_id")),
            (Object) OpaqueTokens.hash(token))
        .filter(
            grant ->
                users.findByIdOptional(grant.userId()).filter(user -> !user.disabled).isPresent())
        .orElseThrow(Feeds::badToken);
  }

  static Refusal badToken() {
    return new Refusal(new TerminalReasons.UnknownTerminalToken());
  }

  void revokeAll(Commit commit) {
    change(commit, "delete from terminal_tokens where workshop_id = ?", commit.workshop().id);
  }

  void setPaused(Commit commit, boolean paused) {
    change(
        commit,
        """
        update terminal_feeds
        set resumed_at = case when paused and not ? then clock_timestamp() else resumed_at end, paused = ?
        where workshop_id = ?
        """,
        paused,
        paused,
        commit.workshop().id);
  }

  /**
   * The database's clock, which is the same for every replica.
   *
   * @param resumedAt when the latest pause ended
   */
  record Times(Instant now, Instant resumedAt) {}

  /** Empty if no pause has ever ended. */
  Optional<Times> times(UUID workshopId) {
    return sql.first(
        "select clock_timestamp() as now, resumed_at from terminal_feeds where workshop_id = ? and resumed_at is not null",
        row -> new Times(Sql.instant(row, "now"), Sql.instant(row, "resumed_at")),
        workshopId);
  }

  private void change(Commit commit, String statement, Object... arguments) {
    UUID workshopId = commit.workshop().id;
    State before = state(workshopId);
    sql.update(
        "insert into terminal_feeds (workshop_id) values (?) on conflict do nothing", workshopId);
    sql.update(statement, arguments);
    State after = state(workshopId);
    if (!after.equals(before)) {
      commit.emit(Audience.EVERYONE, new TerminalEvents.Changed(after));
    }
  }
}
