package dev.undies.sheet.internal.style;

import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Text in pieces, each with the font settings in which it differs from its cell. */
public record Runs(List<Run> list) {
    public static final int MAX_TEXT = 32_767;

    public record Run(String text, Settings font) {}

    public static Runs plain(String text) {
        return new Runs(List.of(new Run(text, Settings.NONE)));
    }

    public String text() {
        return list.stream().map(Run::text).collect(Collectors.joining());
    }

    /** The first {@code length} characters. */
    public Runs cut(int length) {
        List<Run> kept = new ArrayList<>();
        int room = length;
        for (Run run : list) {
            if (room > 0) {
                kept.add(new Run(Checks.cut(run.text, room), run.font));
            }
            room -= run.text.length();
        }
        return new Runs(kept);
    }

    @Override
    public String toString() {
        return text();
    }
}
