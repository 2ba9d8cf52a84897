package io.atelier.workshop.core.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.atelier.protocol.Json;
import io.atelier.protocol.Refusal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Names the state of what an edit can change. Views give it as {@code edit_version}, and an edit
 * names it as {@code base_version}.
 *
 * <p>It is a digest and not a counter, so no writer can forget to raise it, and nothing but a
 * change of the content changes it. A digest lets its reader test guesses, so give it only to those
 * who may read all of that content.
 */
public final class EditVersion {
  private static final int BYTES = 8;

  private EditVersion() {}

  public static String of(@Nullable Object... content) {
    byte[] json = Json.write(Arrays.asList(content)).getBytes(UTF_8);
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(json), 0, BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("No SHA-256 for an edit's version", e);
    }
  }

  /** An edit that names no version changes whichever is current. */
  public static void require(@Nullable String base, String current) {
    if (base != null && !base.equals(current)) {
      throw new Refusal(new InputReasons.EditConflict(current));
    }
  }
}
