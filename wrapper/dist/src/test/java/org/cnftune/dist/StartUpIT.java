package org.cnftune.dist;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The launcher's archive of classes. */
final class StartUpIT extends UnpackedArchive {
  private static final String LAUNCHER = "moved/cnftune";

  /** Java archives no class of a jar whose path has a space, so these tests use a built clone. */
  @BeforeAll
  void useACloneAndThenMoveIt() throws Exception {
    asUser("mkdir", "-p", "clone/wrapper/app/target", "clone/wrapper/app/src/main");
    asUser("cp", home.resolve("cnftune"), "clone");
    asUser("cp", "-R", home.resolve("lib"), "clone/wrapper/app/target");
    asUser("chmod", "-R", "u+w", "clone/wrapper/app/target/lib");
    asUser("touch", "clone/pom.xml", "clone/wrapper/app/pom.xml", "clone/wrapper/app/target/built");
    asUser("clone/cnftune", "--version");
    asUser("mv", "clone", "moved");
    asUser(LAUNCHER, "--version");
  }

  @Test
  void aBuiltCloneStillStartsFromArchivedClassesAfterItIsMoved() throws Exception {
    assertThat(classesOfAWrapperCall(""))
        .contains("org.cnftune.app.wrapper.Wrapper source: shared objects file");
  }

  @Test
  void javasOwnClassesAreSharedEvenWithOptionsThatTheArchiveDoesNotFit() throws Exception {
    assertThat(classesOfAWrapperCall("-XX:-UseCompressedOops"))
        .contains("java.lang.Object source: shared objects file");
  }

  private String classesOfAWrapperCall(String options) throws Exception {
    return asUser(
        "JAVA_OPTS=",
        "CNFTUNE_JAVA_OPTS=" + options,
        "_JAVA_OPTIONS=-Xlog:class+load",
        LAUNCHER,
        "wrapper",
        "f.cnf",
        0,
        5,
        -1,
        1);
  }
}
