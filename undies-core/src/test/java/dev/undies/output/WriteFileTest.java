package dev.undies.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WriteFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailureLeavesWhatWasThereAndNothingElse() throws IOException {
        Path old = Files.writeString(folder.resolve("old.txt"), "yesterday");

        for (Path file : List.of(old, folder.resolve("new.txt"))) {
            assertThatThrownBy(() -> Outputs.writeFile(file, out -> {
                        out.write('x');
                        throw new IOException("No rows");
                    }))
                    .hasMessage("No rows");
        }

        assertThat(folder.toFile().list()).containsExactly("old.txt");
        assertThat(old).hasContent("yesterday");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissionsAndItsLinks() throws IOException {
        Path file = Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("report"), "old"), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("latest"), file);

        Outputs.writeFile(link, out -> {
            out.write('x');
            assertThat(file).hasContent("old");
        });

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("x");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aMissingFolderIsNamedWithTheFile(@TempDir Path parent) {
        Path file = parent.resolve("missing/orders.csv");

        assertThatThrownBy(() -> Outputs.writeFile(file, out -> out.write(1)))
                .rootCause()
                .hasMessage(file + ": its folder does not exist; create that first");
    }
}
