package gar;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses GAR =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("gar");

  @Test
  void purePackagesKnowOnlyEachOtherAndTheCatalogue() {
    classes()
        .that()
        .resideInAnyPackage("gar.model", "gar.layout", "gar.scene", "gar.ops..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "gar.model",
            "gar.layout",
            "gar.scene",
            "gar.ops..",
            "gar.api",
            "java.lang..",
            "java.util",
            "java.util.function",
            "java.util.stream",
            "org.jspecify..",
            "")
        .check(GAR);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("gar.(*)").should().beFreeOfCycles().check(GAR);
  }

  @ParameterizedTest
  @CsvSource({
    "gar.x11.., gar.display.. gar.config gar.app gar.warmup",
    "org.luaj.., gar.lua.. gar.config.lua",
    "java.awt.., gar.paint",
    "gar.display.., gar.app",
    "com.fasterxml.., gar.ipc.."
  })
  void eachTechnologyStaysWithItsOwnPackages(String technology, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages((users + " " + technology).split(" ", -1))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(technology)
        .check(GAR);
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().should().beFinal().check(GAR);
  }
}
