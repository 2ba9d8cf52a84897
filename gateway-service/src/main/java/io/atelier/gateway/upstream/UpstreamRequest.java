package io.atelier.gateway.upstream;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import java.util.function.Function;

/**
 * A request for workshop-service.
 *
 * @param body writes the body and ends the request; called once for each replica that is reached
 * @param repeatable whether it does no harm for two replicas to carry the request out
 */
public record UpstreamRequest(
    HttpMethod method,
    String target,
    MultiMap headers,
    Function<HttpClientRequest, Future<Void>> body,
    boolean repeatable) {}
