package dev.lamina;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.secret.text.SecretNames;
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
  void readersKnowNothingOfSchemasOrOfFiles() {
    noClasses()
        .that()
        .resideInAPackage("..internal.format..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..internal.schema..",
            "..internal.merge..",
            "..internal.read..",
            "dev.lamina",
            "dev.lamina.bind")
        .check(RUNTIME);
  }

  @Test
  void onlyOneClassHandsTextToAFormat() {
    noClasses()
        .that()
        .doNotHaveSimpleName("LayerReader")
        .should()
        .callMethod(TextFormat.class, "parse", Content.class, Reading.class, ReadOptions.class)
        .check(RUNTIME);
  }

  @Test
  void onlyTheSecretPackageGuessesFromNames() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.secret..")
        .should()
        .callMethod(SecretNames.class, "looksSecret", String.class)
        .check(RUNTIME);
  }

  @Test
  void theResolverKnowsNothingOfFormats() {
    noClasses()
        .that()
        .resideInAnyPackage("..internal.schema..", "..internal.merge..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.format..", "..internal.read..")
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
