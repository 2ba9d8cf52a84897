package io.atelier.workshop.reference;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Comparator;
import java.util.List;

/** Finds the product's own types, and leaves out those that tests declare. */
final class ProtocolTypes {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPaths("target/classes", "../protocol/target/classes");

  private ProtocolTypes() {}

  static boolean isInProduct(Class<?> type) {
    return PRODUCT.contain(type);
  }

  /** The records that implement an interface. */
  static List<Class<?>> recordsOf(Class<?> kind) {
    return PRODUCT.stream()
        .filter(type -> type.isRecord() && type.isAssignableTo(kind))
        .sorted(Comparator.comparing(JavaClass::getName))
        .<Class<?>>map(ProtocolTypes::load)
        .toList();
  }

  /** With the application's class loader, which under Quarkus is not ArchUnit's. */
  private static Class<?> load(JavaClass type) {
    try {
      return Class.forName(type.getName(), false, ProtocolTypes.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
