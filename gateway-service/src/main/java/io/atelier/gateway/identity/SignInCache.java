package io.atelier.gateway.identity;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.atelier.gateway.config.GatewayConfig;
import io.atelier.gateway.http.Exchange;
import io.atelier.gateway.upstream.ReplicaPool;
import io.atelier.gateway.upstream.UpstreamRequest;
import io.atelier.gateway.upstream.WorkshopService;
import io.atelier.protocol.Json;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Identity;
import io.atelier.protocol.internal.Routes;
import io.atelier.protocol.internal.ServiceToken;
import io.atelier.protocol.internal.SignIns;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Resolves tokens. Requests with the same token share one lookup and its result. Thread-safe. */
@Singleton
final class SignInCache {
  private static final Pattern TOKEN = Pattern.compile("[\\w.~+/=-]{1,256}");

  /** A failure is a value because Caffeine logs every failed future, and an outage fails many. */
  private record Outcome(@Nullable Identity identity, @Nullable Refusal failure) {}

  private final WorkshopService workshopService;
  private final ServiceToken serviceToken;
  private final long timeoutMs;
  private final Counter lookups;
  private final AsyncCache<String, Outcome> outcomes;

  SignInCache(GatewayConfig config, WorkshopService workshopService, MeterRegistry meters) {
    this.workshopService = workshopService;
    this.serviceToken = new ServiceToken(config.serviceToken());
    this.timeoutMs = config.timeouts().upstream().toMillis();
    this.lookups = meters.counter("atelier.gateway.sign.in.lookups");
    this.outcomes =
        Caffeine.newBuilder()
            .maximumSize(config.limits().cachedSignIns())
            .expireAfterWrite(config.signInCache())
            .executor(Runnable::run)
            .buildAsync();
  }

  /** Empty for a token that is not valid. Fails where nobody could say whether it is. */
  Future<Optional<Identity>> resolve(String token, Exchange exchange) {
    if (!TOKEN.matcher(token).matches()) {
      return Future.succeededFuture(Optional.empty());
    }
    CompletableFuture<Outcome> shared =
        outcomes.get(
            token,
            (key, executor) -> lookUp(token, exchange).toCompletionStage().toCompletableFuture());
    return Future.fromCompletionStage(shared, exchange.context())
        .map(
            outcome -> {
              Refusal failure = outcome.failure();
              if (failure != null) {
                outcomes.asMap().remove(token, shared);
                throw failure;
              }
              return Optional.ofNullable(outcome.identity());
            });
  }

  /** For a sign-in that has just begun, whose socket is about to follow. */
  void remember(String token, Identity identity) {
    outcomes.synchronous().put(token, new Outcome(identity, null));
  }

  void forget(String token) {
    outcomes.synchronous().invalidate(token);
  }

  private Future<Outcome> lookUp(String token, Exchange exchange) {
    lookups.increment();
    MultiMap headers =
        HttpHeaders.headers()
            .set(HttpHeaders.AUTHORIZATION, serviceToken.authorization())
            .set(HttpHeaders.CONTENT_TYPE, "application/json");
    exchange.trace().passOn(headers::set);
    headers.set(Routes.CLIENT_ADDRESS_HEADER, exchange.source().address());
    exchange.shareName().ifPresent(name -> headers.set(Routes.SHARE_HEADER, name));
    String body = Json.write(new SignIns.Lookup(token));
    return workshopService
        .send(
            new UpstreamRequest(
                HttpMethod.POST, Routes.RESOLVE_SIGN_IN, headers, call -> call.end(body), true))
        .compose(this::read)
        .otherwise(failure -> new Outcome(null, ReplicaPool.unavailable()));
  }

  private Future<Outcome> read(HttpClientResponse response) {
    Future<Buffer> whole = response.body();
    response.resume();
    return whole
        .timeout(timeoutMs, TimeUnit.MILLISECONDS)
        .onFailure(failure -> workshopService.discard(response))
        .map(body -> outcomeOf(response, body));
  }

  private static Outcome outcomeOf(HttpClientResponse response, Buffer body) {
    if (WorkshopService.isOverloaded(response)) {
      return new Outcome(null, new Refusal(new Reasons.ServerBusy()));
    }
    return switch (response.statusCode()) {
      case 200 -> new Outcome(Json.read(body.getBytes(), Identity.class), null);
      case 401 -> new Outcome(null, null);
      default -> new Outcome(null, ReplicaPool.unavailable());
    };
  }
}
