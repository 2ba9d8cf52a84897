package io.atelier.workshop.join;

import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.identity.SignIns;
import io.atelier.workshop.core.identity.User;
import java.util.ArrayList;
import java.util.List;

/** The guests whom one commit makes. They are stored together, so a rush costs few statements. */
final class NewGuests {
  private final List<User> guests = new ArrayList<>();
  private final List<SignIns.Issued> issued = new ArrayList<>();
  private final Commit commit;
  private final SignIns signIns;
  private final Runnable store = this::storeNow;

  private NewGuests(Commit commit, SignIns signIns) {
    this.commit = commit;
    this.signIns = signIns;
  }

  static NewGuests of(Commit commit, SignIns signIns) {
    return commit.memo(NewGuests.class, NewGuests.class, () -> new NewGuests(commit, signIns));
  }

  void add(User guest, SignIns.Issued signIn) {
    guests.add(guest);
    issued.add(signIn);
    commit.atEnd(store);
  }

  /** For a change that reads a guest whom this same commit may have made. */
  void storeNow() {
    if (!guests.isEmpty()) {
      signIns.addGuests(guests, issued);
      guests.clear();
      issued.clear();
    }
  }
}
