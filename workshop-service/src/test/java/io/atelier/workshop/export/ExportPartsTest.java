package io.atelier.workshop.export;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.atelier.protocol.Role;
import io.atelier.workshop.export.ExportPart.JsonList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExportPartsTest {
  @Test
  void twoFeaturesCannotTakeOneName() {
    ExportPart part =
        new ExportPart() {
          @Override
          public List<JsonList> jsonLists() {
            return List.of(new JsonList(1, "stickers", Role.ANYONE, (source, rows) -> {}));
          }
        };

    assertThatThrownBy(() -> new ExportParts(List.of(part, part))).hasMessageContaining("stickers");
  }
}
