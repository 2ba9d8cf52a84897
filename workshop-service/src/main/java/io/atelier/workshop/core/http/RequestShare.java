package io.atelier.workshop.core.http;

import static java.util.Objects.requireNonNull;

import io.atelier.protocol.share.FairQueue;
import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
import io.vertx.core.Vertx;

/**
 * Whose share a request uses. It is kept in the request's Vert.x context, which follows the request
 * to its worker thread and into its callbacks.
 */
public final class RequestShare {
  private static final String KEY = RequestShare.class.getName();

  private final String owner;
  private final FairQueue.Key key;
  private volatile Runnable endTurn = () -> {};

  RequestShare(String owner, FairQueue.Key key) {
    this.owner = owner;
    this.key = key;
  }

  /** Work outside a request has one share for all of it. */
  public static RequestShare current() {
    RequestShare share =
        VertxContext.isOnDuplicatedContext()
            ? requireNonNull(Vertx.currentContext()).getLocal(KEY)
            : null;
    return share != null ? share : new RequestShare("", new FairQueue.Key("", "", ""));
  }

  /** The workshop or join code that the request names, or else its caller. */
  public String owner() {
    return owner;
  }

  public FairQueue.Key key() {
    return key;
  }

  void keepIn(Context context) {
    context.putLocal(KEY, this);
  }

  void beginTurn(Runnable end) {
    endTurn = end;
  }

  /** Lets the next request have a worker thread. It does nothing where there is no turn. */
  void endTurn() {
    endTurn.run();
  }
}
