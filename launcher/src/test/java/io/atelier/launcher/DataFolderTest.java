package io.atelier.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
  @TempDir Path folder;

  @Test
  void aFolderWithOtherThingsInItKeepsItsPermissionsAndTheSecretsStayPrivate() throws IOException {
    Files.createFile(folder.resolve("notes.txt"));
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));

    try (DataFolder data = DataFolder.open(folder)) {
      data.secret("key", 8);

      assertThat(mode(folder)).isEqualTo("rwxr-xr-x");
      assertThat(mode(data.secretFile("key"))).isEqualTo("rw-------");
    }
  }

  @Test
  void aFileIsRefusedAsTheFolder() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));

    assertThatThrownBy(() -> DataFolder.open(file))
        .hasMessage(file + " is not a folder that you can write to: choose another with --data.");
  }

  @Test
  void anUnrelatedProcessWithAListedIdIsNoOrphan() throws IOException {
    Path list = folder.resolve("processes.json");
    Files.writeString(list, "[{\"pid\":" + ProcessHandle.current().pid() + "}]");

    assertThat(new ProcessList(folder).orphans()).isEmpty();
  }

  private static String mode(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }
}
