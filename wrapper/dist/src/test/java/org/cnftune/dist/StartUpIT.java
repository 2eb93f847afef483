package org.cnftune.dist;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The launcher's archive of classes. */
final class StartUpIT extends UnpackedArchive {
  /** With this much memory the launcher's heap is too large for compressed pointers. */
  private static final String LARGE_MACHINE = "_JAVA_OPTIONS=-XX:MaxRAM=64g";

  /** Java archives no class of a jar whose path has a space, so this uses a built clone. */
  @Test
  void aBuiltCloneOnALargeMachineStartsFromArchivedClassesAfterItIsMoved() throws Exception {
    asUser("mkdir", "-p", "clone/wrapper/app/target", "clone/wrapper/app/src/main");
    asUser("cp", home.resolve("cnftune"), "clone");
    asUser("cp", "-R", home.resolve("lib"), "clone/wrapper/app/target");
    asUser("chmod", "-R", "u+w", "clone/wrapper/app/target/lib");
    asUser("touch", "clone/pom.xml", "clone/wrapper/app/pom.xml", "clone/wrapper/app/target/built");
    asUser(LARGE_MACHINE, "clone/cnftune", "--version");
    asUser("mv", "clone", "moved");
    asUser(LARGE_MACHINE, "moved/cnftune", "--version");

    assertThat(
            asUser(
                LARGE_MACHINE + " -Xlog:class+load",
                "moved/cnftune",
                "wrapper",
                "f.cnf",
                0,
                5,
                -1,
                1))
        .contains("org.cnftune.app.wrapper.Wrapper source: shared objects file");
  }
}
