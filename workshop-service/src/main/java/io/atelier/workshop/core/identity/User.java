package io.atelier.workshop.core.identity;

import io.atelier.protocol.Reason;
import io.atelier.protocol.Refusal;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A person with an account, by password or by single sign-on, or else a guest. */
@Entity
@DynamicUpdate
@Table(name = "users")
public class User {
  public static final int MAX_NAME_LENGTH = 100;

  /** Stands where the name of a deleted account stood. */
  public static final String ERASED_NAME = "Anonymous";

  /** {@link #isGuest} as a condition in SQL. */
  public static final String IS_GUEST = "(email is null and sso_subject is null)";

  @Id public UUID id;

  /** Orders the users by age. The database assigns it, so a new entity does not have it yet. */
  @Column(insertable = false, updatable = false)
  long number;

  public String name;
  public @Nullable String email;

  /** The address as it is compared: see {@link #keyOf}. */
  public @Nullable String emailKey;

  public @Nullable String passwordHash;

  /** With the subject, all that identifies an account from single sign-on. */
  public @Nullable String ssoIssuer;

  public @Nullable String ssoSubject;

  /** Set for a guest whom a personal link signs in. So they have no other seat, and hold none. */
  public @Nullable UUID onlyWorkshopId;

  public boolean disabled;
  public boolean admin;
  public Instant createdAt;

  public static User named(String name, Instant now) {
    User user = new User();
    user.id = UUID.randomUUID();
    user.name = name;
    user.createdAt = now;
    return user;
  }

  public static String keyOf(String email) {
    return Normalizer.normalize(email.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  public boolean isGuest() {
    return email == null && ssoSubject == null;
  }

  public boolean canSitIn(UUID workshopId) {
    return onlyWorkshopId == null || onlyWorkshopId.equals(workshopId);
  }

  public void requireAccount(Reason otherwise) {
    if (isGuest()) {
      throw new Refusal(otherwise);
    }
  }

  public void requireAdmin() {
    if (!admin) {
      throw new Refusal(new IdentityReasons.AdminOnly());
    }
  }
}
