package io.atelier.workshop.export;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.enterprise.inject.spi.CDI;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;

/** Lists the features' CSV tables in the OpenAPI document, once their beans exist. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.RUNTIME_STARTUP)
public final class CsvTableNames implements OASFilter {
  static final String PLACEHOLDER = "CSV_TABLES";

  @Override
  public Operation filterOperation(Operation operation) {
    String description = operation.getDescription();
    if (description != null && description.contains(PLACEHOLDER)) {
      List<String> names = CDI.current().select(CsvExport.class).get().names();
      operation.setDescription(
          description.replace(
              PLACEHOLDER, String.join(", ", names).replaceFirst(", (\\w+)$", " or $1")));
    }
    return operation;
  }
}
