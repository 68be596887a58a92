package dev.undies.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Decodes a source file as editors save it: UTF-8, or UTF-16 if a byte-order mark says so. */
final class SourceText {
    private SourceText() {}

    static String decode(Path file, byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        CharsetDecoder decoder = (mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : UTF_8).newDecoder();
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean malformed =
                decoder.decode(ByteBuffer.wrap(bytes), decoded, true).isError();
        String text = decoded.flip().toString();
        // UTF-16 without a mark is well-formed UTF-8, with a NUL for every other byte.
        int end = malformed ? text.length() : text.indexOf('\0');
        if (end >= 0) {
            long line = text.substring(0, end).chars().filter(c -> c == '\n').count() + 1;
            throw new TemplateException(
                    file + ":" + line + ": this is not " + decoder.charset() + " text; save the file as UTF-8.", null);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
