package io.atelier.workshop;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.core.domain.properties.HasParameterTypes.Predicates.rawParameterTypes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SERVICE = new ClassFileImporter().importPath("target/classes");

  @Test
  void theCoreKnowsOfNoFeature() {
    noClasses()
        .that()
        .resideInAPackage("io.atelier.workshop.core..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.atelier.workshop..")
                .and(resideOutsideOfPackage("io.atelier.workshop.core..")))
        .check(SERVICE);
  }

  @Test
  void packagesDependOnEachOtherInOneDirection() {
    slices().matching("io.atelier.workshop.(**)").should().beFreeOfCycles().check(SERVICE);
  }

  @Test
  void itHoldsNoWebSocketAndSharesOnlyTheProtocol() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "(?i).*websocket.*|io\\.atelier\\.(gateway|realtime|launcher).*|java\\.awt.*")
        .check(SERVICE);
  }

  /** A write by these ways would be hidden from the check that a refusal changes nothing. */
  @Test
  void writesGoThroughEntitiesOrSql() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.atelier.workshop.core.database")
        .should()
        .callMethodWhere(
            target(
                nameMatching(
                    "executeUpdate|create\\w*MutationQuery|doWork|doReturningWork|getConnection")))
        .orShould()
        .callMethodWhere(
            target(owner(assignableTo(PanacheRepositoryBase.class)))
                .and(target(nameMatching("update|delete|deleteAll")))
                .and(not(target(rawParameterTypes(Object.class)))))
        .check(SERVICE);
  }

  @Test
  void dependenciesComeThroughConstructors() {
    noFields().should().beAnnotatedWith(Inject.class).check(SERVICE);
  }
}
