package io.atelier.gateway;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Our own packages are named by what is allowed, not by what is forbidden, so that a misspelt or
 * renamed package makes a rule stricter instead of leaving it with nothing to find.
 */
class ArchitectureTest {
  private static final Path CLASSES = Path.of("target/classes");
  private static final JavaClasses GATEWAY = new ClassFileImporter().importPath(CLASSES);

  private static final String[] CORE = {
    "io.atelier.gateway.config",
    "io.atelier.gateway.http",
    "io.atelier.gateway.upstream",
    "io.atelier.gateway.identity"
  };

  private static final List<ArchRule> RULES =
      List.of(
          noClasses()
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage("java.sql..", "javax.sql..", "jakarta.persistence..", "..redis..")
              .as("opens no store"),
          noClasses()
              .should()
              .dependOnClassesThat(
                  resideInAPackage("io.atelier..")
                      .and(
                          resideOutsideOfPackages("io.atelier.gateway..", "io.atelier.protocol..")))
              .as("uses no other service"),
          noClasses()
              .that(resideInAnyPackage(CORE))
              .should()
              .dependOnClassesThat(
                  resideInAPackage("io.atelier.gateway..").and(resideOutsideOfPackages(CORE)))
              .as("has a core that uses nothing built on it"),
          slices().matching("io.atelier.(**)").should().beFreeOfCycles().as("has no cycle"),
          noClasses()
              .that()
              .doNotHaveSimpleName("RawChannels")
              .should()
              .dependOnClassesThat()
              .resideInAPackage("io.vertx..impl..")
              .as("uses Vert.x internals in one class"));

  @ParameterizedTest
  @FieldSource("RULES")
  void theGateway(ArchRule rule) {
    rule.check(GATEWAY);
  }

  @ParameterizedTest
  @CsvSource({
    "proxy,    java.sql.Connection,                     opens no store",
    "proxy,    javax.sql.DataSource,                    opens no store",
    "proxy,    jakarta.persistence.Entity,              opens no store",
    "proxy,    io.vertx.redis.client.Redis,             opens no store",
    "proxy,    io.atelier.realtime.hub.Hub,             uses no other service",
    "proxy,    io.atelier.workshop.core.room.Workshop,  uses no other service",
    "config,   io.atelier.gateway.feature.New,          has a core that uses nothing built on it",
    "http,     io.atelier.gateway.feature.New,          has a core that uses nothing built on it",
    "upstream, io.atelier.gateway.feature.New,          has a core that uses nothing built on it",
    "identity, io.atelier.gateway.feature.New,          has a core that uses nothing built on it",
    "web,      io.atelier.gateway.RequestRouter,        has no cycle",
    "proxy,    io.vertx.core.impl.VertxInternal,        uses Vert.x internals in one class"
  })
  void aForbiddenDependencyBreaksItsRule(
      String subpackage, String dependency, String rule, @TempDir Path folder) throws IOException {
    assertThat(GATEWAY.containPackage("io.atelier.gateway." + subpackage)).isTrue();
    Files.write(folder.resolve("Violation.class"), classWithField(subpackage, dependency));

    JavaClasses spoilt = new ClassFileImporter().importPaths(CLASSES, folder);

    assertThat(RULES)
        .filteredOn(each -> each.evaluate(spoilt).hasViolation())
        .map(ArchRule::getDescription)
        .containsExactly(rule);
  }

  /**
   * Written as bytecode, since most of these types are not on the class path to compile against.
   */
  private static byte[] classWithField(String subpackage, String type) {
    ClassWriter writer = new ClassWriter(0);
    String name = "io/atelier/gateway/" + subpackage + "/Violation";
    writer.visit(Opcodes.V17, 0, name, null, "java/lang/Object", null);
    writer.visitField(0, "field", "L" + type.replace('.', '/') + ";", null, null);
    return writer.toByteArray();
  }
}
