package io.atelier.gateway.tunnel;

import com.fasterxml.jackson.databind.JsonNode;
import io.atelier.gateway.config.GatewayConfig;
import io.atelier.gateway.http.Exchange;
import io.atelier.gateway.http.PassedHeaders;
import io.atelier.gateway.http.RawChannels;
import io.atelier.gateway.tunnel.UpstreamHandshake.Answer;
import io.atelier.gateway.upstream.Replica;
import io.atelier.gateway.upstream.ReplicaPool;
import io.atelier.gateway.upstream.Upstreams;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldReasons;
import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Routes;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelOption;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequestDecoder;
import io.netty.handler.codec.http.HttpResponseEncoder;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.ssl.SslHandler;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a realtime node that takes an upgrade, and makes a tunnel of the two connections. */
@Singleton
public final class UpgradeProxy {
  /** Left to itself, the kernel would hold megabytes for each client that has stopped reading. */
  static final int KERNEL_BUFFER_BYTES = 128 * 1024;

  static final WriteBufferWaterMark WATER_MARKS = new WriteBufferWaterMark(16 * 1024, 32 * 1024);

  private static final Pattern LISTS_UPGRADE = Pattern.compile("(?i)(^|,)\\s*upgrade\\s*(,|$)");

  private static final String NODE_FULL = "node_full";

  private final ReplicaPool replicas;
  private final ReplicaPool workshopService;
  private final Tunnels tunnels;
  private final UpgradeThrottle throttle;
  private final GatewayConfig.Timeouts timeouts;
  private final Counter retries;

  UpgradeProxy(
      GatewayConfig config,
      Upstreams upstreams,
      Tunnels tunnels,
      UpgradeThrottle throttle,
      MeterRegistry meters) {
    this.replicas = upstreams.realtime();
    this.workshopService = upstreams.workshop();
    this.tunnels = tunnels;
    this.throttle = throttle;
    this.timeouts = config.timeouts();
    this.retries = meters.counter("atelier.gateway.retries", "upstream", replicas.service());
  }

  public Future<Void> forward(Exchange exchange, String authorization) {
    if (!isUpgrade(exchange)) {
      throw Refusal.invalid("upgrade", new FieldReasons.UpgradeRequired());
    }
    tunnels.reserve(exchange);
    return attempt(exchange, authorization, replicas.candidates(), null);
  }

  private static boolean isUpgrade(Exchange exchange) {
    MultiMap headers = exchange.request().headers();
    return headers.contains(HttpHeaders.UPGRADE, HttpHeaders.WEBSOCKET, true)
        && LISTS_UPGRADE.matcher(String.join(",", headers.getAll(HttpHeaders.CONNECTION))).find()
        && headers.contains("Sec-WebSocket-Key")
        && !exchange.hasBody();
  }

  /**
   * Tries the next candidate. An upgrade changes nothing, so it is always safe to repeat.
   *
   * @param busy the latest 503, which is passed on if no replica has a better answer
   */
  private Future<Void> attempt(
      Exchange exchange, String authorization, Deque<Replica> candidates, @Nullable Answer busy) {
    Replica replica = candidates.poll();
    if (replica == null || exchange.isFinished()) {
      return busy == null ? Future.failedFuture(ReplicaPool.unavailable()) : passOn(busy, exchange);
    }
    replica.assign();
    return UpstreamHandshake.begin(
            exchange, replica, request(exchange, authorization, replica), timeouts)
        .transform(
            outcome -> {
              Answer answer = outcome.result();
              if (answer != null && isOverloadOfTheRoom(answer)) {
                // Every node would meet the same room.
                throttle.refusedByNode(exchange.share());
                return passOn(answer, exchange);
              }
              if (answer != null && !anotherNodeMayTake(answer)) {
                return answer.status() == 101
                    ? startTunnel(answer, exchange)
                    : passOn(answer, exchange);
              }
              if (!candidates.isEmpty() && !exchange.isFinished()) {
                retries.increment();
              }
              return attempt(exchange, authorization, candidates, answer == null ? busy : answer);
            });
  }

  /** Every node would meet the same absent workshop-service. */
  private boolean anotherNodeMayTake(Answer answer) {
    return answer.status() == 503 && !workshopService.candidates().isEmpty();
  }

  private static boolean isOverloadOfTheRoom(Answer answer) {
    if (answer.status() != 503) {
      return false;
    }
    try {
      JsonNode problem = Json.MAPPER.readTree(answer.body().getBytes());
      // Version 0.1.0 gives no reason, and is overloaded only when it is full.
      return problem.path("code").asText().equals(ErrorCode.OVERLOADED.wireName())
          && !problem.path("reason").asText(NODE_FULL).equals(NODE_FULL);
    } catch (IOException notJson) {
      return false;
    }
  }

  private static FullHttpRequest request(Exchange exchange, String authorization, Replica replica) {
    var request =
        new DefaultFullHttpRequest(
            HttpVersion.HTTP_1_1, HttpMethod.GET, exchange.target(), Unpooled.EMPTY_BUFFER);
    request
        .headers()
        .set(HttpHeaders.HOST, replica.authority())
        .set(HttpHeaders.CONNECTION, "Upgrade")
        .set(HttpHeaders.UPGRADE, HttpHeaders.WEBSOCKET)
        .set(HttpHeaders.AUTHORIZATION, authorization);
    exchange.trace().passOn(request.headers()::set);
    PassedHeaders.copy(
        PassedHeaders.UPGRADE_REQUEST,
        exchange.request().headers()::getAll,
        request.headers()::add);
    return request;
  }

  private static Future<Void> passOn(Answer refusal, Exchange exchange) {
    if (exchange.isFinished()) {
      return Future.succeededFuture();
    }
    HttpServerResponse response = exchange.response().setStatusCode(refusal.status());
    for (List<String> names : List.of(PassedHeaders.RESPONSE, PassedHeaders.UPGRADE_RESPONSE)) {
      PassedHeaders.copy(names, refusal.headers()::getAll, response.headers()::add);
    }
    return response.end(refusal.body());
  }

  /**
   * Takes the client's channel from Vert.x, which then holds nothing for the life of the socket.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The tunnel hears of a failed write.
  private Future<Void> startTunnel(Answer accepted, Exchange exchange) {
    Channel client = RawChannels.of(exchange.request());
    if (!client.isActive()) {
      accepted.channel().close();
      return Future.succeededFuture();
    }
    client.config().setWriteBufferWaterMark(WATER_MARKS);
    client.config().setOption(ChannelOption.SO_SNDBUF, KERNEL_BUFFER_BYTES);
    ChannelPipeline pipeline = client.pipeline();
    for (ChannelHandler handler : pipeline.toMap().values()) {
      if (!(handler instanceof SslHandler
          || handler instanceof HttpRequestDecoder
          || handler instanceof HttpResponseEncoder)) {
        pipeline.remove(handler);
      }
    }
    exchange.upgraded();
    tunnels.start(client, accepted.channel());

    client.writeAndFlush(switchingProtocols(accepted, exchange), client.voidPromise());
    pipeline.remove(HttpResponseEncoder.class);
    pipeline.remove(HttpRequestDecoder.class);
    return Future.succeededFuture();
  }

  private static FullHttpResponse switchingProtocols(Answer accepted, Exchange exchange) {
    var response =
        new DefaultFullHttpResponse(
            HttpVersion.HTTP_1_1, HttpResponseStatus.SWITCHING_PROTOCOLS, Unpooled.EMPTY_BUFFER);
    response
        .headers()
        .set(HttpHeaders.CONNECTION, "Upgrade")
        .set(HttpHeaders.UPGRADE, HttpHeaders.WEBSOCKET)
        .set(Routes.REQUEST_ID_HEADER, exchange.source().requestId());
    PassedHeaders.copy(
        PassedHeaders.UPGRADE_RESPONSE, accepted.headers()::getAll, response.headers()::add);
    return response;
  }
}
