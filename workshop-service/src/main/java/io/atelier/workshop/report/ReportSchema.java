package io.atelier.workshop.report;

import static java.util.Objects.requireNonNull;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.Type;

/** Describes the report in the OpenAPI document, with one member for each {@link ReportPart}. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD, priority = 3)
public final class ReportSchema implements OASFilter {
  static final String NAME = "Report";

  private final IndexView index;

  public ReportSchema(IndexView index) {
    this.index = index;
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    Map<String, Schema> members = new TreeMap<>();
    for (AnnotationInstance member : index.getAnnotations(ReportMember.class)) {
      members.put(member.value().asString(), schemaOf(valueType(member.target().asClass())));
    }
    document
        .getComponents()
        .addSchema(
            NAME,
            OASFactory.createSchema()
                .addType(Schema.SchemaType.OBJECT)
                .properties(members)
                .required(List.copyOf(members.keySet())));
  }

  private static Type valueType(ClassInfo part) {
    return part.interfaceTypes().stream()
        .filter(type -> type.name().equals(DotName.createSimple(ReportPart.class)))
        .map(type -> type.asParameterizedType().arguments().get(0))
        .findAny()
        .orElseThrow(() -> new IllegalStateException(part + " is no ReportPart"));
  }

  private Schema schemaOf(Type type) {
    if (type.name().equals(DotName.createSimple(List.class))) {
      return OASFactory.createSchema()
          .addType(Schema.SchemaType.ARRAY)
          .items(schemaOf(type.asParameterizedType().arguments().get(0)));
    }
    AnnotationInstance named =
        index
            .getClassByName(type.name())
            .declaredAnnotation(org.eclipse.microprofile.openapi.annotations.media.Schema.class);
    return OASFactory.createSchema()
        .ref(requireNonNull(named, type + " has no @Schema").value("name").asString());
  }
}
