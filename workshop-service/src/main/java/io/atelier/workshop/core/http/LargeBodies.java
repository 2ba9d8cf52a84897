package io.atelier.workshop.core.http;

import static java.util.Objects.requireNonNullElse;

import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Refusal;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/**
 * Quarkus has one limit for every body, and goes by the declared length. Taking that header away
 * from the routes that bound their own bodies lets the limit stay low for all the others.
 */
public final class LargeBodies {
  private static final String LENGTH_KEY = "body.length";

  private LargeBodies() {}

  /** Exempts posts to a workshop's route. */
  public static void allow(Router router, String path) {
    router
        .post(path.replace("{id}", ":id"))
        .order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1)
        .handler(
            routing -> {
              HttpServerRequest request = routing.request();
              String length = request.getHeader("Content-Length");
              if (length != null) {
                request.headers().remove("Content-Length");
                routing.put(LENGTH_KEY, OptionalLong.of(Long.parseLong(length)));
              }
              // A client that is still sending would not read a refusal.
              routing.addEndHandler(answered -> discardRest(request));
              routing.next();
            });
  }

  public static OptionalLong declaredLength(RoutingContext routing) {
    return routing.get(LENGTH_KEY, OptionalLong.empty());
  }

  public static void requireBytes(RoutingContext routing) {
    if (requireNonNullElse(routing.request().getHeader("Content-Type"), "")
        .startsWith("multipart/")) {
      throw new Refusal(new HttpReasons.FormInsteadOfFile());
    }
  }

  /** Reads a whole body, on a worker thread. One that is declared too long is refused unread. */
  public static byte[] read(RoutingContext routing, int maxBytes, Duration maxTime) {
    Refusal tooLarge = new Refusal(new HttpReasons.UploadTooLarge(maxBytes));
    Refusal brokenOff =
        Refusal.invalid("body", new FieldReasons.ArrivedLate(), "did not arrive whole and in time");
    if (declaredLength(routing).orElse(0) > maxBytes) {
      throw tooLarge;
    }
    CompletableFuture<byte[]> whole = new CompletableFuture<>();
    Buffer bytes = Buffer.buffer();
    HttpServerRequest request = routing.request();
    request
        .exceptionHandler(failure -> whole.completeExceptionally(brokenOff))
        .endHandler(end -> whole.complete(bytes.getBytes()))
        .handler(
            chunk -> {
              if (!whole.isDone() && bytes.appendBuffer(chunk).length() > maxBytes) {
                whole.completeExceptionally(tooLarge);
              }
            })
        .resume();
    try {
      return whole.orTimeout(maxTime.toMillis(), TimeUnit.MILLISECONDS).join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof Refusal refusal ? refusal : brokenOff;
    }
  }

  private static void discardRest(HttpServerRequest request) {
    if (!request.isEnded()) {
      request.handler(null).resume();
    }
  }
}
