package io.atelier.workshop.core.database;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.type.Type;
import org.jspecify.annotations.Nullable;

/** Copies the stored fields of an entity, to see later whether one has changed. Thread-safe. */
final class EntitySnapshots {
  private final SessionFactoryImplementor factory;
  private final Map<Class<?>, Mapping> mappings = new HashMap<>();

  private record Mapping(EntityPersister persister, Set<String> keptOnRefusal) {}

  EntitySnapshots(SessionFactoryImplementor factory) {
    this.factory = factory;
    factory
        .getMappingMetamodel()
        .forEachEntityDescriptor(
            persister ->
                mappings.put(
                    persister.getMappedClass(),
                    new Mapping(persister, keptOnRefusal(persister.getMappedClass()))));
  }

  /** Null for an object that is no entity. */
  @Nullable Snapshot take(Object entity) {
    Mapping mapping = mappings.get(entity.getClass());
    if (mapping == null) {
      return null;
    }
    Object[] values = mapping.persister().getValues(entity);
    Type[] types = mapping.persister().getPropertyTypes();
    for (int i = 0; i < values.length; i++) {
      if (types[i].isMutable()) {
        values[i] = types[i].deepCopy(values[i], factory);
      }
    }
    return new Snapshot(entity, mapping, values);
  }

  private static Set<String> keptOnRefusal(Class<?> entityClass) {
    return Stream.of(entityClass.getDeclaredFields())
        .filter(field -> field.isAnnotationPresent(KeptOnRefusal.class))
        .map(Field::getName)
        .collect(Collectors.toUnmodifiableSet());
  }

  static final class Snapshot {
    private final Object entity;
    private final Mapping mapping;
    private final Object[] before;

    private Snapshot(Object entity, Mapping mapping, Object[] before) {
      this.entity = entity;
      this.mapping = mapping;
      this.before = before;
    }

    /** The first field that differs now, as {@code Poll.status}. */
    Optional<String> changedField() {
      Object[] now = mapping.persister().getValues(entity);
      String[] names = mapping.persister().getPropertyNames();
      return IntStream.range(0, now.length)
          .filter(i -> !Objects.deepEquals(before[i], now[i]))
          .filter(i -> !mapping.keptOnRefusal().contains(names[i]))
          .mapToObj(i -> entity.getClass().getSimpleName() + "." + names[i])
          .findFirst();
    }
  }
}
