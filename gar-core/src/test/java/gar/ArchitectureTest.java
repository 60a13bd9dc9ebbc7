package gar;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import gar.command.Change;
import gar.command.Normalize;
import gar.command.Store;
import gar.model.State;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses GAR =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("gar");
  private static final String[] PURE = {
    "gar.collect",
    "gar.geometry",
    "gar.tree",
    "gar.layout..",
    "gar.model",
    "gar.placement",
    "gar.ui..",
    "gar.menu",
    "gar.scene",
    "gar.ops..",
    "gar.view"
  };

  /** The wiring and the switch over all commands come nearest to it. */
  private static final int MAX_COLLABORATORS = 30;

  @Test
  void modelAndItsOperationsDoNoInputOrOutput() {
    classes()
        .that()
        .resideInAnyPackage(PURE)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            Stream.concat(
                    Stream.of(PURE),
                    Stream.of(
                        "gar.api",
                        "gar.rules",
                        "gar.config",
                        "java.lang..",
                        "java.text",
                        "java.util",
                        "java.util.function",
                        "java.util.stream",
                        "org.jspecify..",
                        ""))
                .toArray(String[]::new))
        .check(GAR);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("gar.(**)").should().beFreeOfCycles().check(GAR);
  }

  @Test
  void classesHaveNoCycles() {
    SliceAssignment byClass =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getName().startsWith("gar.")
                ? SliceIdentifier.of(family(type))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "top-level classes, with each sealed family as one";
          }
        };
    slices().assignedFrom(byClass).should().beFreeOfCycles().check(GAR);
  }

  /** Values and X's requests are vocabulary, and do not count. */
  @Test
  void noClassKnowsEverything() {
    Map<String, Set<String>> collaborators = new TreeMap<>();
    for (JavaClass type : GAR) {
      type.getDirectDependenciesFromSelf().stream()
          .map(Dependency::getTargetClass)
          .filter(
              used ->
                  used.getName()
                          .matches("gar\\.(?!api|collect|geometry|tree|model|x11\\.protocol).*")
                      && !family(used).equals(family(type)))
          .forEach(
              used ->
                  collaborators
                      .computeIfAbsent(family(type), name -> new TreeSet<>())
                      .add(family(used)));
    }
    collaborators.values().removeIf(used -> used.size() <= MAX_COLLABORATORS);
    assertThat(collaborators).isEmpty();
  }

  @Test
  void displayAndI3ChangeTheStateOnlyByDispatching() {
    Predicate<JavaCodeUnitAccess<?>> makesAState =
        access -> {
          JavaClass owner = access.getTargetOwner();
          boolean isGetter =
              access.getTarget().getRawParameterTypes().isEmpty()
                  && !owner.isEquivalentTo(State.class);
          return owner.isEquivalentTo(Change.Restored.class)
              || (access.getTarget().getRawReturnType().isEquivalentTo(State.class)
                  && owner.getName().startsWith("gar.")
                  && !isGetter)
              || (owner.isEquivalentTo(State.class) && access.getName().equals("<init>"));
        };
    assertThat(
            GAR.stream()
                .filter(type -> type.getName().matches("gar\\.(display|i3|config\\.lua)\\..*"))
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .filter(makesAState))
        .isEmpty();
  }

  @Test
  void onlyTheStoreNormalizesAndRecordsUndo() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Store.class)
        .should()
        .callMethod(Normalize.class, "following", State.class, State.class)
        .orShould()
        .callMethod("gar.command.Undo", "remember", State.class.getName(), State.class.getName())
        .check(GAR);
  }

  @ParameterizedTest
  @CsvSource({
    "gar.x11.., gar.display.. gar.config gar.app gar.warmup",
    "org.luaj.., gar.lua.. gar.config.lua",
    "gar.lua.., gar.config.lua",
    "com.sun.jna.., gar.paint gar.typing gar.os",
    "gar.display.., gar.app.. gar.session",
    "gar.config.lua, gar.app..",
    "com.fasterxml.., gar.ipc..",
    "ch.qos.., gar.os",
    "org.freedesktop.dbus.., gar.dbus"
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
  void noStaticFieldChanges() throws IllegalAccessException {
    fields().that().areStatic().should().beFinal().check(GAR);
    SoftAssertions softly = new SoftAssertions();
    for (JavaClass type : GAR) {
      for (Field field : type.reflect().getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())
            && (Collection.class.isAssignableFrom(field.getType())
                || Map.class.isAssignableFrom(field.getType()))) {
          field.setAccessible(true);
          softly
              .assertThat(field.get(null).getClass().getName())
              .as("the class of %s", field)
              .containsPattern("Immutable|Unmodifiable");
        }
      }
    }
    softly.assertAll();
  }

  /**
   * So a new layout is one package and one line. Others ask a layout what it does, and never which
   * it is.
   */
  @Test
  void onlyTheRegistryNamesALayout() {
    noClasses()
        .that()
        .resideOutsideOfPackage("gar.layout..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("gar.layout.*").and(not(resideInAPackage("gar.layout.registry"))))
        .check(GAR);
  }

  /** The top-level class around a class, or the sealed type that permits that one. */
  private static String family(JavaClass type) {
    Class<?> top = type.getBaseComponentType().reflect().getNestHost();
    for (Class<?> parent : top.getInterfaces()) {
      if (parent.isSealed()) {
        return family(GAR.get(parent));
      }
    }
    return top.getName();
  }
}
