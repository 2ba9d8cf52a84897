package io.atelier.workshop.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.atelier.protocol.Refusal;
import io.atelier.workshop.core.input.Input;
import io.atelier.workshop.core.input.Text;
import io.atelier.workshop.message.Draft;
import jakarta.validation.constraints.NotNull;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One command, as a shell sends it.
 *
 * @param shell the shell's name for itself
 * @param number counts that shell's lines from 1
 */
record Line(
    String token, String shell, int number, @NotNull @Text(max = Draft.MAX_LENGTH) String command) {
  private static final Pattern FORM =
      Pattern.compile("([\\w-]{1,100}) ([\\w-]{1,64}) ([1-9][0-9]{0,8})\n(.*)", Pattern.DOTALL);

  /** Plain text, since a shell cannot be trusted to escape JSON. */
  static Line parse(byte[] body) {
    Matcher parts;
    try {
      parts = FORM.matcher(UTF_8.newDecoder().decode(ByteBuffer.wrap(body)));
    } catch (CharacterCodingException e) {
      throw Refusal.invalid("command", new TerminalReasons.NotUtf8());
    }
    if (!parts.matches()) {
      throw Refusal.invalid("body", new TerminalReasons.BadTerminalHeader());
    }
    return new Line(
        parts.group(1),
        parts.group(2),
        Integer.parseInt(parts.group(3)),
        Input.storable("command", parts.group(4)));
  }

  @Override
  public String toString() {
    return "Line[hidden]";
  }
}
