package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.rule.Accepts;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.ValidationSpec;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.stream.IntStream;

/** One data validation. */
final class ValidationXml {
    private final PartXml x;

    ValidationXml(PartXml x) {
        this.x = x;
    }

    void write(Placed<ValidationSpec> rule) {
        ValidationSpec spec = rule.spec();
        ValidationSpec.Message error = spec.error();
        ValidationSpec.Message prompt = spec.prompt();
        x.element("dataValidation")
                .attr("type", typeOf(spec.accepts()))
                .attr("errorStyle", SheetWords.of(spec.alert()))
                .attr(
                        "operator",
                        spec.accepts() instanceof Accepts.Compared compared
                                ? SheetWords.of(compared.condition().comparison())
                                : null)
                .onIf("allowBlank", !spec.rejectBlank())
                // The format's name for it says the opposite of what it does.
                .onIf("showDropDown", spec.hideDropDown())
                .attr("showInputMessage", 1)
                .attr("showErrorMessage", !spec.acceptsOthers())
                .attr("errorTitle", error == null ? null : error.title())
                .attr("error", error == null ? null : error.text())
                .attr("promptTitle", prompt == null ? null : prompt.title())
                .attr("prompt", prompt == null ? null : prompt.text())
                .attr("sqref", Area.join(rule.areas(), Area::a1, " "))
                .with(() -> IntStream.range(0, rule.formulas().size())
                        .forEach(i -> x.element(
                                "formula" + (i + 1),
                                rule.a1(rule.formulas().get(i).forXlsx(null)))));
    }

    private static String typeOf(Accepts accepts) {
        if (accepts instanceof Accepts.Compared compared) {
            return SheetWords.of(compared.measure());
        }
        return accepts instanceof Accepts.Anything ? "none" : accepts instanceof Accepts.Custom ? "custom" : "list";
    }
}
