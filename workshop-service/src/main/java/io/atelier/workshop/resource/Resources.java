package io.atelier.workshop.resource;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.Audience;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Role;
import io.atelier.workshop.core.Ids;
import io.atelier.workshop.core.commit.Commit;
import io.atelier.workshop.core.commit.Duplicating;
import io.atelier.workshop.core.event.RoomEvent;
import io.atelier.workshop.core.room.Participant;
import io.atelier.workshop.file.FileStore;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.hibernate.Session;

/** Finds resources and, within a commit, changes them and tells who may know. */
@Singleton
public final class Resources {
  /** Every snapshot lists them all. */
  private static final int MAX_IN_WORKSHOP = 200;

  private final Session session;
  private final FileStore files;
  private final Event<ResourceChanging> changing;

  Resources(Session session, FileStore files, Event<ResourceChanging> changing) {
    this.session = session;
    this.files = files;
    this.changing = changing;
  }

  /** The arguments of a command that only names a resource. */
  record Named(@NotNull String resourceId) {}

  List<Resource> all(UUID workshopId) {
    return session
        .createSelectionQuery(
            "from Resource where workshopId = ?1 order by position", Resource.class)
        .setParameter(1, workshopId)
        .list();
  }

  public Resource seenBy(Participant participant, String id) {
    return Ids.parse(id)
        .map(uuid -> session.find(Resource.class, uuid))
        .filter(resource -> isFor(participant, resource))
        .orElseThrow(() -> Ids.notFound("resource"));
  }

  Resource withFile(Participant participant, String fileId) {
    return session
        .createSelectionQuery("from Resource where fileId = ?1", Resource.class)
        .setParameter(1, Ids.of("file", fileId))
        .uniqueResultOptional()
        .filter(resource -> isFor(participant, resource))
        .orElseThrow(() -> Ids.notFound("file"));
  }

  void requireQuota(Commit commit) {
    long count =
        session
            .createSelectionQuery("select count(*) from Resource where workshopId = ?1", Long.class)
            .setParameter(1, commit.workshop().id)
            .getSingleResult();
    if (count >= MAX_IN_WORKSHOP) {
      throw new Refusal(new ResourceReasons.TooManyResources(MAX_IN_WORKSHOP));
    }
  }

  void add(Commit commit, Resource resource, boolean released) {
    resource.id = UUID.randomUUID();
    resource.workshopId = commit.workshop().id;
    resource.position = commit.nextSeq();
    resource.releasedAt = released ? commit.now() : null;
    emitResource(
        commit, resource, released ? ResourceEvents.Released::new : ResourceEvents.Added::new);
    session.persist(resource);
  }

  /** The copies are unreleased, for the staff to hand out again as they go. */
  void duplicating(@Observes Duplicating copy) {
    for (Resource original : all(copy.sourceId())) {
      Resource resource = original.copy();
      if (original.fileId != null) {
        resource.attach(files.copy(copy.commit(), original.fileId));
      }
      add(copy.commit(), resource, false);
    }
  }

  public void release(Commit commit, Resource resource) {
    if (resource.releasedAt == null) {
      resource.releasedAt = commit.now();
      emitResource(commit, resource, ResourceEvents.Released::new);
    }
  }

  void edited(Commit commit, Resource resource) {
    supersede(commit, resource, requireNonNullElse(resource.pages, 0));
    emitResource(commit, resource, ResourceEvents.Updated::new);
  }

  void withdraw(Commit commit, Resource resource) {
    if (resource.releasedAt != null) {
      resource.releasedAt = null;
      supersede(commit, resource, 0);
      commit.emit(
          Audience.ofRoles(Set.of(Role.ATTENDEE)), new ResourceEvents.Withdrawn(resource.id));
      emitResource(commit, resource, ResourceEvents.Updated::new);
    }
  }

  void delete(Commit commit, Resource resource) {
    supersede(commit, resource, 0);
    commit.emit(resource.audience(), new ResourceEvents.Deleted(resource.id));
    if (resource.fileId != null) {
      files.discard(resource.fileId);
    }
    session.remove(resource);
  }

  private static void emitResource(
      Commit commit, Resource resource, Function<ResourceView, RoomEvent> event) {
    resource.revision++;
    commit.emitAbout(resource.id, resource.audience(), event.apply(resource.view()));
  }

  /**
   * Erases what was told so far, so that no replay brings back a key that was pasted by mistake.
   */
  private void supersede(Commit commit, Resource resource, int pagesLeft) {
    changing.fire(new ResourceChanging(commit, resource.id, pagesLeft));
    commit.deleteText(resource.id);
  }

  private static boolean isFor(Participant participant, Resource resource) {
    return resource.workshopId.equals(participant.workshopId)
        && resource.isSeenBy(participant.viewer());
  }
}
