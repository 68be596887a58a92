package dev.undies.data.internal.format;

import dev.undies.output.internal.Escaping;
import dev.undies.output.internal.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Shows a plain value as an Excel number format would. Colours, and the padding of _, * and ?, are left out. */
public final class DisplayFormat {
    private static final Pattern CONDITION =
            Pattern.compile("\\[(<=|>=|<>|<|>|=)\\s*([-+]?\\d*\\.?\\d+(?:e[-+]?\\d{1,3})?)\\s*]");

    /** One of a format's sections for numbers. */
    interface Look {
        /** Returns false, with nothing written, if it cannot show the value. {@code signed} is false where the section stands for the sign. */
        boolean write(Object plain, boolean signed, Output out, Escaping escaping);
    }

    private record Section(DoublePredicate applies, boolean signed, Look look) {}

    private final List<Section> sections = new ArrayList<>();
    private final @Nullable List<FormatToken> forText;

    private DisplayFormat(List<List<FormatToken>> all, LocalFormats local) {
        List<FormatToken> last = all.get(all.size() - 1);
        forText = all.size() > 3 || last.stream().anyMatch(token -> token.isCode("@")) ? last : null;
        List<List<FormatToken>> numeric = forText == null
                ? all
                : all.size() == 1 ? FormatToken.sections("General") : all.subList(0, Math.min(3, all.size() - 1));
        for (int i = 0; i < numeric.size(); i++) {
            DoublePredicate own = conditionIn(numeric.get(i));
            boolean conditional = conditionIn(numeric.get(0)) != null;
            DoublePredicate usual = i == numeric.size() - 1
                    ? value -> true
                    : i == 1 ? value -> value < 0 : numeric.size() == 2 ? value -> value >= 0 : value -> value > 0;
            DoublePredicate applies = own != null ? own : usual;
            boolean onlyNegative = own != null
                    ? !own.test(Double.MIN_VALUE) && own.test(-Double.MAX_VALUE)
                    : i == 1
                            && (numeric.size() == 3
                                    || !conditional
                                    || (sections.get(0).applies.test(Double.MIN_VALUE)
                                            && sections.get(0).applies.test(Double.MAX_VALUE)));
            sections.add(new Section(
                    applies,
                    !onlyNegative,
                    lookOf(
                            numeric.get(i).stream()
                                    .filter(token -> !token.isBracket() || token.isElapsed())
                                    .toList(),
                            local)));
        }
    }

    public static DisplayFormat of(String format, LocalFormats local) {
        return new DisplayFormat(FormatToken.sections(local.resolve(format)), local);
    }

    /** Writes the value and returns true, if this format has a way to show it. */
    boolean write(Object plain, Output out, Escaping escaping) {
        double value = Serials.numberOf(plain);
        if (!(Math.abs(value) < 1e300)) {
            return false;
        }
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            if (section.applies.test(value)) {
                return (plain instanceof Number || section.look instanceof DateDisplay)
                        && section.look.write(plain, section.signed, out, escaping);
            }
        }
        return false;
    }

    /** The text as the format's section for text shows it. */
    public String show(String text) {
        return forText == null
                ? text
                : forText.stream()
                        .filter(token -> !token.isBracket())
                        .map(token -> token.isCode("@") ? text : token.text())
                        .collect(Collectors.joining());
    }

    private static Look lookOf(List<FormatToken> tokens, LocalFormats local) {
        if (tokens.stream().anyMatch(token -> token.isCode("ymdhsaA") || token.isElapsed())) {
            return new DateDisplay(tokens, local.locale);
        }
        Look fraction = FractionDisplay.of(tokens, local);
        Look plain = fraction != null ? fraction : PlainNumberDisplay.of(tokens, local);
        return plain != null ? plain : new NumberDisplay(tokens, local);
    }

    private static @Nullable DoublePredicate conditionIn(List<FormatToken> tokens) {
        for (FormatToken token : tokens) {
            Matcher condition = CONDITION.matcher(token.text());
            if (token.isBracket() && condition.matches()) {
                double limit = Double.parseDouble(condition.group(2));
                return switch (condition.group(1)) {
                    case "<" -> value -> value < limit;
                    case "<=" -> value -> value <= limit;
                    case ">" -> value -> value > limit;
                    case ">=" -> value -> value >= limit;
                    case "=" -> value -> value == limit;
                    default -> value -> value != limit;
                };
            }
        }
        return null;
    }
}
