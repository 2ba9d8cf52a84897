package io.atelier.workshop.account;

import io.atelier.workshop.core.Settings;
import io.atelier.workshop.core.database.Transactions;
import io.atelier.workshop.core.identity.User;
import io.atelier.workshop.core.identity.Users;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Makes the admin's account from the settings at start-up. It never changes a password. */
@Singleton
final class FirstAdmin {
  private static final Logger LOG = Logger.getLogger(FirstAdmin.class);

  private final Transactions transactions;
  private final Users users;
  private final Accounts accounts;
  private final Passwords passwords;

  FirstAdmin(Transactions transactions, Users users, Accounts accounts, Passwords passwords) {
    this.transactions = transactions;
    this.users = users;
    this.accounts = accounts;
    this.passwords = passwords;
  }

  void atStart(@Observes StartupEvent event, Settings settings) {
    settings.adminEmail().ifPresent(email -> ensure(email, settings.adminPassword().orElse("")));
  }

  void ensure(String email, String password) {
    if (password.length() < Passwords.MIN_LENGTH) {
      throw new IllegalStateException(
          "Set ATELIER_ADMIN_PASSWORD to at least " + Passwords.MIN_LENGTH + " characters.");
    }
    Optional<User> existing = transactions.call(() -> users.withEmail(email));
    if (existing.isEmpty()) {
      User admin = accounts.newAccount(email.strip(), password, "Admin");
      admin.admin = true;
      transactions.run(() -> users.addUnlessEmailTaken(admin));
    } else if (!existing.get().admin) {
      promote(existing.get(), password);
    }
  }

  /** Addresses are not verified, so only the password shows that the account is the operator's. */
  private void promote(User user, String password) {
    if (passwords.matches(password, user.passwordHash)) {
      transactions.run(() -> users.makeAdmin(user.id));
    } else {
      LOG.warn(
          "ATELIER_ADMIN_EMAIL names an account whose password is not ATELIER_ADMIN_PASSWORD,"
              + " so it was not made an admin");
    }
  }
}
