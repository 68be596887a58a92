package dev.undies.demo.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code java -jar demo-app.jar convert page.html…} prints a template for each file. */
public final class ConvertCommand {
    private ConvertCommand() {}

    /** Returns the exit code. The files are UTF-8. */
    public static int run(List<String> files, PrintStream out, PrintStream errors) {
        if (files.isEmpty()) {
            errors.println("Name the HTML files to convert: convert page.html > Page.java");
            return 2;
        }
        int failures = 0;
        for (String name : files) {
            try {
                Path file = Path.of(name);
                String words =
                        HtmlToJava.camelCase(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""));
                out.writeBytes(HtmlToJava.convert(
                                read(file),
                                (words.matches("\\d.*") ? "My" : "") + words.replaceFirst("Page$", "") + "Page")
                        .getBytes(UTF_8));
            } catch (CharacterCodingException e) {
                failures++;
                errors.println(name + " is not UTF-8; save it as that.");
            } catch (IOException | IllegalArgumentException e) {
                failures++;
                errors.println(
                        name + ": " + (e instanceof IOException ? "cannot be read (" + e + ")." : e.getMessage()));
            }
        }
        out.flush();
        return failures == 0 ? 0 : 1;
    }

    /** Reads no more than it takes to know that the file is too long. */
    private static String read(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file)) {
            CharBuffer text = CharBuffer.allocate(HtmlToJava.MAX_LENGTH + 1);
            int count = 0;
            while (count >= 0 && text.hasRemaining()) {
                count = in.read(text);
            }
            return text.flip().toString();
        }
    }
}
