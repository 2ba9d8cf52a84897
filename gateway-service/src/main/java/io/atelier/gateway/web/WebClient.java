package io.atelier.gateway.web;

import static java.util.Objects.requireNonNullElse;

import io.atelier.gateway.http.Exchange;
import io.atelier.gateway.http.Route;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/** Answers with a file of the web client or, for the client's own routes, with its one page. */
@Singleton
public final class WebClient {
  private static final String ASSETS = "/assets/";
  private static final int SLICE_BYTES = 64 * 1024;
  private static final Pattern ACCEPTS_GZIP =
      Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");

  private final WebFiles files;

  WebClient(WebFiles files) {
    this.files = files;
  }

  public Future<Void> serve(Exchange exchange) {
    if (!Route.isRead(exchange.request().method())) {
      exchange.response().putHeader(HttpHeaders.ALLOW, "GET, HEAD");
      throw new Refusal(new Reasons.PagesAreReadOnly());
    }
    boolean asset = exchange.path().startsWith(ASSETS);
    Reason missing = asset ? new Reasons.NotFound("file") : new Reasons.NoWebClient();
    return files
        .find(exchange.path(), exchange.context())
        .compose(
            file ->
                file.isPresent() || asset
                    ? Future.succeededFuture(file)
                    : files.find(WebFiles.INDEX, exchange.context()))
        .map(file -> file.orElseThrow(() -> new Refusal(missing)))
        .compose(file -> send(file, asset, exchange));
  }

  /** An asset's name changes with its content, so it can be kept for ever. */
  private static Future<Void> send(WebFile file, boolean asset, Exchange exchange) {
    MultiMap asked = exchange.request().headers();
    HttpServerResponse response =
        exchange
            .response()
            .putHeader(
                HttpHeaders.CACHE_CONTROL,
                asset ? "public, max-age=31536000, immutable" : "no-cache")
            .putHeader(HttpHeaders.ETAG, file.etag())
            .putHeader(HttpHeaders.VARY, "Accept-Encoding");
    if (requireNonNullElse(asked.get(HttpHeaders.IF_NONE_MATCH), "").contains(file.etag())) {
      return response.setStatusCode(304).end();
    }
    Buffer content = file.plain();
    Buffer gzipped = file.gzipped();
    String encodings = requireNonNullElse(asked.get(HttpHeaders.ACCEPT_ENCODING), "");
    if (gzipped != null && ACCEPTS_GZIP.matcher(encodings).find()) {
      response.putHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
      content = gzipped;
    }
    response
        .putHeader(HttpHeaders.CONTENT_TYPE, file.contentType())
        .putHeader(HttpHeaders.CONTENT_LENGTH, Integer.toString(content.length()));
    return exchange.request().method().equals(HttpMethod.HEAD)
        ? response.end()
        : write(content, 0, response);
  }

  /** Every write is copied for the kernel, so a slow client is given one slice at a time. */
  private static Future<Void> write(Buffer content, int from, HttpServerResponse response) {
    int to = Math.min(content.length(), from + SLICE_BYTES);
    Buffer slice = content.slice(from, to);
    return to == content.length()
        ? response.end(slice)
        : response.write(slice).compose(written -> write(content, to, response));
  }
}
