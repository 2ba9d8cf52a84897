package io.atelier.workshop.openapi;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;

/** Gives every route in the OpenAPI document its errors. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class DocumentedErrors implements OASFilter {
  @Override
  public Operation filterOperation(Operation operation) {
    operation
        .getResponses()
        .setDefaultValue(OASFactory.createAPIResponse().ref("#/components/responses/Problem"));
    return operation;
  }
}
