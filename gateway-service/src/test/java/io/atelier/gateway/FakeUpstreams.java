package io.atelier.gateway;

import io.atelier.protocol.internal.CallerTokens;
import io.atelier.protocol.internal.ServiceToken;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Two replicas of each inner service, for the gateway under test to talk to. */
public final class FakeUpstreams implements QuarkusTestResourceLifecycleManager {
  private static final String SERVICE_SECRET = "service-secret-of-the-gateway-tests";
  private static final String IDENTITY_KEY = "identity-key-of-the-gateway-tests";
  static final ServiceToken SERVICE_TOKEN = new ServiceToken(Optional.of(SERVICE_SECRET));
  static final CallerTokens CALLER_TOKENS = new CallerTokens(Optional.of(IDENTITY_KEY));

  private final Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
  final List<FakeReplica> workshops = List.of(new FakeReplica(vertx), new FakeReplica(vertx));
  final List<FakeReplica> realtimes = List.of(new FakeReplica(vertx), new FakeReplica(vertx));

  @Override
  public Map<String, String> start() {
    return Map.of(
        "atelier.identity-key",
        IDENTITY_KEY,
        "atelier.service-token",
        SERVICE_SECRET,
        "atelier.workshop-service",
        addresses(workshops),
        "atelier.realtime-service",
        addresses(realtimes));
  }

  @Override
  public void inject(TestInjector injector) {
    injector.injectIntoFields(this, new TestInjector.MatchesType(FakeUpstreams.class));
  }

  @Override
  public void stop() {
    FakeReplica.finished(vertx.close());
  }

  List<FakeReplica> all() {
    return Stream.concat(workshops.stream(), realtimes.stream()).toList();
  }

  private static String addresses(List<FakeReplica> replicas) {
    return replicas.stream().map(FakeReplica::address).collect(Collectors.joining(","));
  }
}
