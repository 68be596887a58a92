package dev.undies.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.sheet.Format;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** Has LibreOffice open a workbook and save it again. */
public final class LibreOffice {
    private LibreOffice() {}

    /** {@code target} is an extension, with the filter's options if it needs any. */
    public static byte[] convert(Format format, byte[] workbook, String target, Path folder) throws Exception {
        Path file = Files.write(folder.resolve("book." + format.extension()), workbook);
        Path converted = folder.resolve("converted/book." + target.split(":")[0]);
        Programs.Result result = Programs.run(List.of(
                "soffice",
                "-env:UserInstallation="
                        + Path.of("target/office-profile").toAbsolutePath().toUri(),
                "--headless",
                "--convert-to",
                target,
                "--outdir",
                converted.getParent().toString(),
                file.toString()));
        assertThat(converted).as(result.output()).exists();
        return Files.readAllBytes(converted);
    }

    public static BufferedImage firstPage(Format format, byte[] workbook, Path folder) throws Exception {
        Path pdf = Files.write(folder.resolve("page.pdf"), convert(format, workbook, "pdf", folder));
        Programs.run(List.of(
                "pdftoppm",
                "-png",
                "-singlefile",
                pdf.toString(),
                folder.resolve("page").toString()));
        return ImageIO.read(folder.resolve("page.png").toFile());
    }
}
