package io.atelier.realtime;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.atelier.protocol.telemetry.RequestTrace;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SERVICE = new ClassFileImporter().importPath("target/classes");

  @Test
  void theServiceOpensNoDatabaseAndKnowsNoOtherService() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.sql..", "javax.sql..", "jakarta.persistence..", "org.postgresql..")
        .orShould()
        .dependOnClassesThat(
            resideInAPackage("io.atelier..")
                .and(resideOutsideOfPackages("io.atelier.realtime..", "io.atelier.protocol..")))
        .check(SERVICE);
  }

  @Test
  void theHubKnowsNoSocketAndNoFramework() {
    classes()
        .that()
        .resideInAPackage("..realtime.hub")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "..realtime.hub",
            "io.atelier.protocol..",
            "java..",
            "org.jspecify..",
            "com.fasterxml.jackson..",
            "io.micrometer..",
            "io.vertx.core")
        .check(SERVICE);
  }

  @Test
  void onlyHandshakesAndCallsAreTracedAndNothingOnTheWayToASocket() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(UpgradeCheck|ProblemResponses|WorkshopClient|HttpPool)")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.opentelemetry..", RequestTrace.class.getPackageName())
        .check(SERVICE);
  }

  @Test
  void stepsDependOnTheSocketAndTheRoomsAndNeverTheReverse() {
    String[] steps = {
      "io.atelier.realtime.access",
      "io.atelier.realtime.limit",
      "io.atelier.realtime.presence",
      "io.atelier.realtime.drain"
    };
    // A package that was renamed would otherwise drop out of the rule unnoticed.
    assertThat(steps).allMatch(SERVICE::containPackage);
    noClasses()
        .that()
        .resideOutsideOfPackages(steps)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(steps)
        .check(SERVICE);
    slices().matching("io.atelier.realtime.(*)..").should().beFreeOfCycles().check(SERVICE);
  }

  @Test
  void nettyStaysWithTheSocketAndInternalApiInOneClass() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..realtime.socket")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.netty..")
        .check(SERVICE);
    noClasses()
        .that()
        .doNotHaveSimpleName("RawChannel")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.vertx..impl..", "io.quarkus.websockets.next.runtime..")
        .check(SERVICE);
  }
}
