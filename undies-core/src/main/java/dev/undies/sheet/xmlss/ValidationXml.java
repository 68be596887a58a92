package dev.undies.sheet.xmlss;

import dev.undies.markup.Xml;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.notice.Reporter;
import dev.undies.sheet.internal.rule.Accepts;
import dev.undies.sheet.internal.rule.Placed;
import dev.undies.sheet.internal.rule.ValidationSpec;

/** One data validation. */
final class ValidationXml {
    private final Xml x;
    private final Reporter reporter;

    ValidationXml(Xml x, Reporter reporter) {
        this.x = x;
        this.reporter = reporter;
    }

    void write(Placed<ValidationSpec> rule) {
        x.element("DataValidation").attr("xmlns", Document.EXCEL).with(() -> {
            x.element("Range", Area.join(rule.areas(), Area::r1c1, ","));
            writeType(rule.spec().accepts());
            OptionalElements.flag(x, "UseBlank", rule.spec().rejectBlank());
            if (rule.formulas().size() == 2) {
                text("Min", rule.formulas().get(0).r1c1());
                text("Max", rule.formulas().get(1).r1c1());
            } else if (rule.formulas().size() == 1) {
                text("Value", rule.formulas().get(0).r1c1());
                OptionalElements.flag(x, "ComboHide", rule.spec().hideDropDown());
            }
            writeMessages(rule.spec());
        });
    }

    private void writeType(Accepts accepts) {
        if (accepts instanceof Accepts.Compared compared) {
            x.element("Type", XmlssWords.of(compared.measure()));
            x.element("Qualifier", XmlssWords.of(compared.condition().comparison()));
        } else if (!(accepts instanceof Accepts.Anything)) {
            x.element("Type", accepts instanceof Accepts.Custom ? "Custom" : "List");
            OptionalElements.flag(x, "CellRangeList", accepts instanceof Accepts.Items);
        }
    }

    private void writeMessages(ValidationSpec spec) {
        if (spec.prompt() != null) {
            text("InputTitle", spec.prompt().title());
            text("InputMessage", spec.prompt().text());
        }
        OptionalElements.flag(x, "ErrorHide", spec.acceptsOthers());
        OptionalElements.value(
                x,
                "ErrorStyle",
                switch (spec.alert()) {
                    case STOP -> null;
                    case WARNING -> "Warn";
                    case INFORMATION -> "Info";
                });
        if (spec.error() != null) {
            text("ErrorMessage", spec.error().text());
            text("ErrorTitle", spec.error().title());
        }
    }

    private void text(String element, String text) {
        x.element(element, reporter.forXml(text));
    }
}
