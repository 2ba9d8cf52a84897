package io.atelier.gateway.proxy;

import io.atelier.gateway.config.GatewayConfig;
import io.atelier.gateway.http.Exchange;
import io.atelier.gateway.http.Limit;
import io.atelier.gateway.http.SharedLimit;
import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Reads request bodies within their limits, whether or not they declare a length. */
@Singleton
final class RequestBodies {
  private final Vertx vertx;
  private final Duration timeout;
  private final SizeLimit bodySize;
  private final SizeLimit uploadSize;
  private final SharedLimit buffered;

  private record SizeLimit(long maxBytes, Counter refusals) {
    Refusal refuse() {
      refusals.increment();
      return new Refusal(new Reasons.BodyTooLarge(maxBytes));
    }

    void checkDeclared(HttpServerRequest request) {
      String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
      if (length != null && Long.parseLong(length) > maxBytes) {
        throw refuse();
      }
    }
  }

  RequestBodies(GatewayConfig config, Vertx vertx, MeterRegistry meters) {
    GatewayConfig.Limits limits = config.limits();
    this.vertx = vertx;
    this.timeout = config.timeouts().body();
    this.bodySize =
        new SizeLimit(limits.bodySize().asLongValue(), Limit.refusals("body_size", meters));
    this.uploadSize =
        new SizeLimit(limits.uploadSize().asLongValue(), Limit.refusals("upload_size", meters));
    this.buffered = new SharedLimit("body_bytes", limits.bufferedBodies().asLongValue(), meters);
  }

  /** Holds the whole body, so that it can be sent again and a slow client occupies no replica. */
  Future<Buffer> buffer(Exchange exchange) {
    Buffer body = Buffer.buffer();
    if (!exchange.hasBody()) {
      return Future.succeededFuture(body);
    }
    HttpServerRequest request = exchange.request();
    bodySize.checkDeclared(request);
    String share = exchange.share();
    Promise<Buffer> whole = Promise.promise();
    long timer =
        vertx.setTimer(
            timeout.toMillis(),
            id -> whole.tryFail(Refusal.invalid("body", new FieldReasons.ArrivedLate())));
    exchange.onFinished(
        () -> {
          vertx.cancelTimer(timer);
          buffered.release(share, body.length());
        });
    request
        .handler(
            chunk -> {
              if ((long) body.length() + chunk.length() > bodySize.maxBytes()) {
                whole.tryFail(bodySize.refuse());
              } else if (buffered.tryGrow(share, body.length(), chunk.length())) {
                body.appendBuffer(chunk);
              } else {
                whole.tryFail(new Refusal(new Reasons.GatewayMemoryFull()));
              }
            })
        .endHandler(end -> whole.tryComplete(body));
    start(request);
    return whole.future();
  }

  /** Streams the body at the replica's pace. Nothing is read before a replica has been reached. */
  Function<HttpClientRequest, Future<Void>> stream(Exchange exchange) {
    uploadSize.checkDeclared(exchange.request());
    return upstream -> {
      Promise<Void> sent = Promise.promise();
      // Closing, never ending, keeps the replica from taking part of a file for the whole.
      exchange.onFinished(
          () -> {
            if (sent.tryFail(Refusal.invalid("body", new FieldReasons.BrokenOff()))) {
              upstream.connection().close();
            }
          });
      if (!exchange.isFinished()) {
        pump(exchange.request(), upstream, sent);
      }
      return sent.future();
    };
  }

  private void pump(HttpServerRequest request, HttpClientRequest upstream, Promise<Void> sent) {
    String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
    if (length == null) {
      upstream.setChunked(true);
    } else {
      upstream.putHeader(HttpHeaders.CONTENT_LENGTH, length);
    }
    upstream.drainHandler(drained -> request.resume());
    var received = new AtomicLong();
    request
        .handler(
            chunk -> {
              if (sent.future().isComplete()) {
                return;
              }
              if (received.addAndGet(chunk.length()) > uploadSize.maxBytes()) {
                sent.fail(uploadSize.refuse());
                return;
              }
              upstream.write(chunk);
              if (upstream.writeQueueFull()) {
                request.pause();
              }
            })
        .endHandler(
            end -> {
              if (!sent.future().isComplete()) {
                upstream.end();
                sent.tryComplete();
              }
            });
    start(request);
  }

  private static void start(HttpServerRequest request) {
    if (request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
      request.response().writeContinue();
    }
    request.resume();
  }
}
