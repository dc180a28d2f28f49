package dev.lamina;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses RUNTIME =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.lamina");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(RUNTIME);
  }

  @Test
  void readersKnowNothingOfMerging() {
    noClasses()
        .that()
        .resideInAPackage("..internal.format..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.merge..", "dev.lamina", "dev.lamina.bind")
        .check(RUNTIME);
  }

  @Test
  void theResolverKnowsNothingOfFormats() {
    noClasses()
        .that()
        .resideInAPackage("..internal.merge..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.format..", "..internal.io..")
        .check(RUNTIME);
  }

  @Test
  void onlyTheYamlReaderKnowsItsParser() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.format.yaml..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.snakeyaml..")
        .check(RUNTIME);
  }
}
