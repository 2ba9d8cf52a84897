package io.atelier.protocol;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.atelier.protocol.schema.WireName;
import io.atelier.protocol.schema.WireNames;
import java.time.Instant;

/** A frame that a realtime node writes by itself, to one socket. */
@JsonPropertyOrder("type")
public sealed interface NodeFrame {
  @JsonProperty
  default String type() {
    return WireNames.of(getClass());
  }

  /** The first frame of a socket that goes on after this {@code seq}, in place of a snapshot. */
  @WireName("resumed")
  record Resumed(long seq) implements NodeFrame {}

  /** The answer to {@code ping}, with the node's clock. */
  @WireName("pong")
  record Pong(Instant time) implements NodeFrame {}

  /** The answer to {@code whoami}. */
  @WireName("connection")
  record Connection(String connectionId) implements NodeFrame {}
}
