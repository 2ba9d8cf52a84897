package io.atelier.workshop.reference;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import io.atelier.protocol.ErrorCode;
import io.atelier.protocol.FieldError;
import io.atelier.protocol.FieldReason;
import io.atelier.protocol.Reason;
import io.atelier.protocol.Refusal;
import io.atelier.protocol.Refuses;
import io.atelier.workshop.core.event.Member;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReasonsTest {
  private static final List<Class<?>> ALL =
      Stream.of(Reason.class, FieldReason.class)
          .flatMap(kind -> ProtocolTypes.recordsOf(kind).stream())
          .toList();

  @Test
  void eachHasANameOfItsOwn() {
    assertThat(ALL)
        .isNotEmpty()
        .map(type -> type.getAnnotation(Refuses.class).reason())
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z0-9_]+"));
  }

  @Test
  void aTextNamesOnlyParametersThatItHas() {
    assertThat(ALL)
        .allSatisfy(
            type ->
                assertThat(
                        Pattern.compile("\\{(\\w+)")
                            .matcher(type.getAnnotation(Refuses.class).text())
                            .results()
                            .map(found -> found.group(1)))
                    .as(type.getName())
                    .isSubsetOf(Member.allOf(type).stream().map(Member::name).toList()));
  }

  /** The forms that take only a message are for operators' own rules. */
  @Test
  void theProductNeverRefusesWithoutOne() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Refusal.class)
        .should()
        .callConstructor(Refusal.class, ErrorCode.class, String.class)
        .orShould()
        .callConstructor(Refusal.class, ErrorCode.class, String.class, Duration.class)
        .orShould()
        .callMethod(Refusal.class, "invalid", String.class, String.class)
        .orShould()
        .callConstructor(FieldError.class, String.class, String.class)
        .check(ProtocolTypes.PRODUCT);
  }
}
