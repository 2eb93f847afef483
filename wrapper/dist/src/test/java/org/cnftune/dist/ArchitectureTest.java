package org.cnftune.dist;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

final class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.cnftune");

  @Test
  void importsFollowTheData() {
    List<String> flow = List.of("formula", "dimacs", "ordering", "solver", "score", "app", "lab");
    for (int i = 0; i + 1 < flow.size(); i++) {
      String[] later =
          flow.stream()
              .skip(i + 1L)
              .map(name -> "org.cnftune." + name + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("org.cnftune." + flow.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CLASSES);
    }
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.cnftune.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void smacAndPicocliEachStayBehindOnePackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..app.smac")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ca.ubc..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackages("..app.cli..", "..lab.cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }

  @Test
  void tribuoStaysBehindTheForestPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..app.forest")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.tribuo..")
        .check(CLASSES);
  }

  @Test
  void thePapersScoresStandAlone() {
    classes()
        .that()
        .resideInAPackage("..ordering.paper")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "..ordering.paper",
            "org.cnftune.formula",
            "org.cnftune.parallel",
            "java..",
            "org.jspecify..")
        .check(CLASSES);
  }

  @Test
  void noTwoPackageTreesImportEachOther() {
    for (String parent :
        List.of("org.cnftune", "org.cnftune.app", "org.cnftune.app.tuning", "org.cnftune.lab")) {
      slices().matching(parent + ".(*)..").should().beFreeOfCycles().check(CLASSES);
    }
  }

  @Test
  void everyPackageDeclaresNullness() {
    assertThat(CLASSES).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }
}
