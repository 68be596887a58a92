package dev.undies.sheet.internal.rule;

import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.style.StyleKeys;
import java.util.List;

/** A conditional format. A rule that draws something has an empty style. */
public record ConditionalSpec(FormatRule rule, Settings style, boolean stopIfTrue) {
    public ConditionalSpec withRule(FormatRule other) {
        return new ConditionalSpec(other, style, stopIfTrue);
    }

    /** Reports what a style can say, and a conditional format cannot. */
    public void reportUnused(Reporter reporter) {
        if (style.hasAny(List.of(
                        StyleKeys.FONT,
                        StyleKeys.SIZE,
                        StyleKeys.SCRIPT,
                        StyleKeys.FAMILY,
                        StyleKeys.CHARSET,
                        StyleKeys.QUOTE_PREFIX,
                        StyleKeys.CHECK_BOX))
                || style.hasAny(StyleKeys.ALIGNMENT_KEYS)
                || style.hasAny(StyleKeys.PROTECTION_KEYS)
                || StyleKeys.diagonal(style) != null) {
            reporter.leftOut(
                    "Font names, sizes and scripts, alignment, protection, check boxes and diagonals in conditional formats");
        }
    }
}
