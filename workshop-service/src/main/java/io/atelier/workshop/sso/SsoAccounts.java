package io.atelier.workshop.sso;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.carryover.SeatCarryOver;
import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.identity.PreviousSignIn;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds or makes the account of someone for whom the provider has vouched. */
@Singleton
final class SsoAccounts {
  private final Transactions transactions;
  private final SignIns signIns;
  private final Users users;
  private final SeatCarryOver carryOver;
  private final List<String> domains;

  SsoAccounts(
      Transactions transactions,
      SignIns signIns,
      Users users,
      SeatCarryOver carryOver,
      Settings settings) {
    this.transactions = transactions;
    this.signIns = signIns;
    this.users = users;
    this.carryOver = carryOver;
    domains = settings.oidc().emailDomains().orElse(List.of()).stream().map(User::keyOf).toList();
  }

  /** The address is absent unless the provider has verified it. Even then it identifies nobody. */
  record Person(String issuer, String subject, String name, @Nullable String email) {}

  /** The provider sends the browser back without the answer, so it waits with the sign-in. */
  void departing(PreviousSignIn previous) {
    transactions.run(() -> signIns.keepAnswer(previous));
  }

  /** Returns the token. */
  String signIn(Optional<PreviousSignIn> previous, Person person) {
    String email = person.email();
    if (!domains.isEmpty()
        && (email == null
            || !domains.contains(User.keyOf(email.substring(email.lastIndexOf('@') + 1))))) {
      throw new Refusal(new SsoReasons.DomainNotAllowed());
    }
    return carryOver
        .signIn(
            previous.map(it -> transactions.call(() -> signIns.withKeptAnswer(it))),
            () -> users.saveFromSso(person.issuer(), person.subject(), person.name(), email))
        .token();
  }
}
