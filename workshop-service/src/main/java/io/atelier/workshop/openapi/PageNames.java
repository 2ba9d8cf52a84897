package io.atelier.workshop.openapi;

import static java.util.Objects.requireNonNull;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Names a page after its items' schema, where the generator takes their class's name. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class PageNames implements OASFilter {
  private static final String SCHEMAS = "#/components/schemas/";

  @Override
  public void filterOpenAPI(OpenAPI document) {
    Map<String, Schema> schemas = new TreeMap<>();
    Map<String, String> moved = new HashMap<>();
    document
        .getComponents()
        .getSchemas()
        .forEach(
            (name, schema) -> {
              String newName = isPage(name, schema) ? pageName(schema) : name;
              schemas.put(newName, schema);
              moved.put(SCHEMAS + name, SCHEMAS + newName);
            });
    document.getComponents().setSchemas(schemas);
    document.getPaths().getPathItems().values().stream()
        .flatMap(path -> path.getOperations().values().stream())
        .flatMap(operation -> operation.getResponses().getAPIResponses().values().stream())
        .filter(response -> response.getContent() != null)
        .flatMap(response -> response.getContent().getMediaTypes().values().stream())
        .map(content -> content.getSchema())
        .filter(schema -> schema != null && moved.containsKey(schema.getRef()))
        .forEach(schema -> schema.setRef(moved.get(schema.getRef())));
  }

  /** The name alone would also take in any record whose own begins so. */
  static boolean isPage(String name, Schema schema) {
    return name.startsWith("Page")
        && schema.getProperties() != null
        && schema.getProperties().keySet().equals(Set.of("items", "next_cursor"));
  }

  private static String pageName(Schema page) {
    Schema items = requireNonNull(page.getProperties().get("items")).getItems();
    return items.getRef().substring(SCHEMAS.length()) + "Page";
  }
}
