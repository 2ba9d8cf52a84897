package io.atelier.workshop.sso;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.carryover.SeatCarryOver;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds or makes the account of someone for whom the provider has vouched. */
@Singleton
final class SsoAccounts {
  private final Users users;
  private final SeatCarryOver carryOver;
  private final List<String> domains;

  SsoAccounts(Users users, SeatCarryOver carryOver, Settings settings) {
    this.users = users;
    this.carryOver = carryOver;
    domains = settings.oidc().emailDomains().orElse(List.of()).stream().map(User::keyOf).toList();
  }

  /** The address is absent unless the provider has verified it. Even then it identifies nobody. */
  record Person(String issuer, String subject, String name, @Nullable String email) {}

  /** Returns the token. */
  String signIn(Optional<UUID> callerId, Person person) {
    String email = person.email();
    if (!domains.isEmpty()
        && (email == null
            || !domains.contains(User.keyOf(email.substring(email.lastIndexOf('@') + 1))))) {
      throw new Refusal(new SsoReasons.DomainNotAllowed());
    }
    return carryOver
        .signIn(
            callerId,
            () -> users.saveFromSso(person.issuer(), person.subject(), person.name(), email))
        .token();
  }
}
