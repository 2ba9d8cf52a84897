package io.atelier.workshop.core.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.Json;
import io.atelier.protocol.Problem;
import io.atelier.protocol.Reasons;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.internal.Routes;
import io.atelier.workshop.core.input.Input;
import io.vertx.core.http.HttpClosedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.util.concurrent.RejectedExecutionException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Gives every failure of a request its problem document. */
final class Problems {
  private static final Logger LOG = Logger.getLogger(Problems.class);

  @ServerExceptionMapper
  public Response any(Throwable failure) {
    Problem problem = Problem.of(refusalOf(failure));
    Response.ResponseBuilder response =
        Response.status(problem.status()).type(Problem.MEDIA_TYPE).entity(Json.write(problem));
    problem.retryAfterHeader().ifPresent(value -> response.header(HttpHeaders.RETRY_AFTER, value));
    if (problem.code() == ErrorCode.OVERLOADED) {
      response.header(Routes.OVERLOADED_HEADER, "true");
    }
    return response.build();
  }

  /** Quarkus has a mapper for this one, which only a mapper of the same type replaces. */
  @ServerExceptionMapper
  public Response mismatch(MismatchedInputException failure) {
    return any(failure);
  }

  @ServerExceptionMapper
  public Response unrouted(WebApplicationException failure) {
    return any(failure);
  }

  private static Refusal refusalOf(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return refusal;
      }
      if (cause instanceof JsonProcessingException json) {
        return Input.refusalOf(json);
      }
      if (cause instanceof CharConversionException) {
        return new Refusal(new Reasons.BodyNotUtf8());
      }
      if (cause instanceof RejectedExecutionException) {
        return new Refusal(new Reasons.ServerBusy());
      }
      // The body could not be read: its sender gave up while it waited, as all do in a freeze.
      if (failure instanceof IOException
          && (cause instanceof HttpClosedException || cause instanceof ClosedChannelException)) {
        return new Refusal(new Reasons.ClientGone());
      }
    }
    int status =
        failure instanceof WebApplicationException web ? web.getResponse().getStatus() : 500;
    return switch (status) {
      case 400 -> new Refusal(new Reasons.UnreadableRequest());
      case 404 -> new Refusal(new Reasons.NotFound("route"));
      case 405 -> new Refusal(new HttpReasons.NoSuchMethod());
      case 406 -> new Refusal(new HttpReasons.CannotAnswerInThatType());
      case 413 -> new Refusal(new HttpReasons.BodyTooLargeForRoute());
      case 415 -> new Refusal(new HttpReasons.BodyMustBeJson());
      default -> {
        LOG.error("A request failed", failure);
        yield new Refusal(new Reasons.ServerFault());
      }
    };
  }
}
