package io.atelier.workshop.core.database;

import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.AutoFlushEvent;
import org.hibernate.event.spi.AutoFlushEventListener;
import org.hibernate.event.spi.DeleteContext;
import org.hibernate.event.spi.DeleteEvent;
import org.hibernate.event.spi.DeleteEventListener;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.LoadEvent;
import org.hibernate.event.spi.LoadEventListener;
import org.hibernate.event.spi.PersistContext;
import org.hibernate.event.spi.PersistEvent;
import org.hibernate.event.spi.PersistEventListener;
import org.hibernate.event.spi.PostLoadEvent;
import org.hibernate.event.spi.PostLoadEventListener;

/** Tells the {@link ChangeTracker} of each entity that a session hands out, adds or removes. */
final class EntityEvents
    implements LoadEventListener,
        PostLoadEventListener,
        AutoFlushEventListener,
        PersistEventListener,
        DeleteEventListener {
  private final ChangeTracker tracker;

  EntityEvents(ChangeTracker tracker) {
    this.tracker = tracker;
  }

  void register(EventListenerRegistry registry) {
    registry.getEventListenerGroup(EventType.LOAD).appendListener(this);
    registry.getEventListenerGroup(EventType.POST_LOAD).appendListener(this);
    registry.getEventListenerGroup(EventType.AUTO_FLUSH).appendListener(this);
    registry.getEventListenerGroup(EventType.DELETE).appendListener(this);
    // Ahead of Hibernate's own, while a new entity can be told from one that is stored.
    registry.getEventListenerGroup(EventType.PERSIST).prependListener(this);
  }

  @Override
  public void onLoad(LoadEvent event, LoadType type) {
    if (event.getResult() != null) {
      tracker.watch(event.getResult());
    }
  }

  @Override
  public void onPostLoad(PostLoadEvent event) {
    tracker.watch(event.getEntity());
  }

  /** Comes before each query. No event names the loaded entities that a query returns again. */
  @Override
  public void onAutoFlush(AutoFlushEvent event) {
    tracker.watchAll(() -> event.getSession().getPersistenceContext()::managedEntitiesIterator);
  }

  @Override
  public void onPersist(PersistEvent event) {
    if (tracker.isRecording()
        && !event.getSession().getPersistenceContext().isEntryFor(event.getObject())) {
      tracker.changed("a new " + event.getObject().getClass().getSimpleName());
    }
  }

  @Override
  public void onPersist(PersistEvent event, PersistContext cascaded) {
    onPersist(event);
  }

  @Override
  public void onDelete(DeleteEvent event) {
    tracker.changed("a removed " + event.getObject().getClass().getSimpleName());
  }

  @Override
  public void onDelete(DeleteEvent event, DeleteContext cascaded) {
    onDelete(event);
  }
}
