package dev.undies.sheet.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.undies.sheet.Cell;
import dev.undies.sheet.Sheet;
import dev.undies.sheet.Workbook;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Run in a JVM of its own: writes more than its heap holds, and looks at the temporary files meanwhile. */
final class EncryptedExport extends OutputStream {
    private static final Path FOLDER = Path.of(System.getProperty("java.io.tmpdir"));
    private long sent;

    public static void main(String[] args) throws IOException {
        EncryptedExport out = new EncryptedExport();
        SplittableRandom random = new SplittableRandom(1);
        try {
            Workbook.write(Xlsx.FORMAT.password("secret"), out, book -> {
                Sheet sheet = book.sheet("Data");
                byte[] noise = new byte[600];
                for (int row = 0; row < 60_000; row++) {
                    random.nextBytes(noise);
                    sheet.row()
                            .cell(Base64.getEncoder().encodeToString(noise))
                            .cell(Cell.of(row).link("https://example.com/" + row));
                }
                inspect();
                if (args[0].equals("fail")) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException e) {
            System.out.println("failed");
        }
        System.out.println("sent " + out.sent / 1_000_000 + " MB, " + files().size() + " files left");
    }

    /** A ZIP file has its parts' names in the clear. */
    private static void inspect() throws IOException {
        long size = 0;
        boolean readable = false;
        for (Path file : files()) {
            size += Files.size(file);
            try (InputStream in = Files.newInputStream(file)) {
                readable |= Pattern.compile("xl/worksheets|example\\.com")
                        .matcher(new String(in.readNBytes(1 << 20), ISO_8859_1))
                        .find();
            }
        }
        System.out.println(size + " bytes on disk, " + (readable ? "some" : "none") + " readable");
    }

    private static List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(FOLDER)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    @Override
    public void write(int b) {
        sent++;
    }

    @Override
    public void write(byte[] source, int offset, int length) {
        sent += length;
    }
}
