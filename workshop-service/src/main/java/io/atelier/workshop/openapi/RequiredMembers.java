package io.atelier.workshop.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.atelier.workshop.core.http.Page;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationValue;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.FieldInfo;
import org.jboss.jandex.IndexView;
import org.jspecify.annotations.Nullable;

/**
 * Says which members are always there, from the records' nullness, which the generator does not
 * read. Otherwise a generated client takes every member of an answer for optional.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD, priority = 2)
public final class RequiredMembers implements OASFilter {
  private static final DotName NULLABLE = DotName.createSimple(Nullable.class);

  private final IndexView index;

  public RequiredMembers(IndexView index) {
    this.index = index;
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    document
        .getComponents()
        .getSchemas()
        .forEach(
            (name, schema) -> {
              if (schema.getRequired() == null && schema.getProperties() != null) {
                List<String> members =
                    recordOf(PageNames.isPage(name, schema) ? Page.class.getSimpleName() : name)
                        .stream()
                        .flatMap(this::alwaysThere)
                        .sorted()
                        .toList();
                schema.setRequired(members.isEmpty() ? null : members);
              }
            });
  }

  /** A record that was given the name goes before one that merely has it. */
  private Optional<ClassInfo> recordOf(String name) {
    return index.getKnownClasses().stream()
        .filter(type -> type.isRecord() && type.name().toString().startsWith("io.atelier."))
        .filter(type -> name.equals(givenName(type).orElse(type.simpleName())))
        .min(Comparator.comparing(type -> givenName(type).isEmpty()));
  }

  private Stream<String> alwaysThere(ClassInfo type) {
    boolean omitsEmpty =
        value(type.declaredAnnotation(JsonInclude.class), "value")
            .filter(rule -> rule.asEnum().equals(JsonInclude.Include.NON_EMPTY.name()))
            .isPresent();
    return type.recordComponents().stream()
        .map(component -> component.field())
        .filter(field -> !omitsEmpty && !mayBeAbsent(field))
        .flatMap(
            field ->
                field.hasAnnotation(JsonUnwrapped.class)
                    ? alwaysThere(index.getClassByName(field.type().name()))
                    : Stream.of(
                        PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(
                            field.name())));
  }

  /** One whose schema allows null is written as null, and not left out. */
  private static boolean mayBeAbsent(FieldInfo field) {
    return field.type().hasAnnotation(NULLABLE)
        && value(field.declaredAnnotation(Schema.class), "nullable").isEmpty();
  }

  private static Optional<String> givenName(ClassInfo type) {
    return value(type.declaredAnnotation(Schema.class), "name").map(AnnotationValue::asString);
  }

  private static Optional<AnnotationValue> value(
      @Nullable AnnotationInstance annotation, String name) {
    return Optional.ofNullable(annotation).map(present -> present.value(name));
  }
}
