package dev.undies.sheet.internal.backend;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.rule.ConditionalSpec;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.ValidationSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** A sheet's conditional formats and validations, for a format that writes them only when the sheet has ended. */
public final class KeptRules {
    /** Excel 2003 and before take no more conditional formats on one range. */
    private static final int MOST_ON_A_RANGE = 3;

    private final Map<List<Area>, List<Placed<ConditionalSpec>>> formats = new LinkedHashMap<>();
    private final List<Placed<ValidationSpec>> validations = new ArrayList<>();

    public void addFormat(Placed<ConditionalSpec> format) {
        formats.computeIfAbsent(format.areas(), areas -> new ArrayList<>()).add(format);
    }

    public void addValidation(Placed<ValidationSpec> validation) {
        validations.add(validation);
    }

    public List<Placed<ValidationSpec>> validations() {
        return validations;
    }

    /** Gives each range with its conditional formats. */
    public void forEachRange(Reporter reporter, BiConsumer<List<Area>, List<Placed<ConditionalSpec>>> action) {
        formats.forEach((areas, all) -> {
            if (all.size() > MOST_ON_A_RANGE) {
                reporter.leftOut("Conditional formats beyond " + MOST_ON_A_RANGE + " on one range");
            }
            action.accept(areas, all.subList(0, Math.min(all.size(), MOST_ON_A_RANGE)));
        });
    }
}
