package dev.undies.sheet.xlsx.internal.worksheet;

import static java.util.Objects.requireNonNullElse;

import dev.undies.sheet.choice.Permission;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.page.ProtectionSpec;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sheet's protection, and the ranges that stay editable. */
public final class SheetProtection {
    private SheetProtection() {}

    static void write(PartXml x, SheetHead sheet) {
        ProtectionSpec protection = sheet.protection();
        if (protection == null) {
            return;
        }
        String password = protection.password();
        PartXml.Tag element =
                x.element("sheetProtection").attr("password", hash(password)).attr("sheet", 1);
        // Each attribute says whether the action is locked.
        for (Permission permission : Permission.values()) {
            element.attr(SheetWords.of(permission), !protection.allows(permission));
        }
        List<ProtectionSpec.Editable> editable = protection.editable();
        if (!editable.isEmpty()) {
            x.element(
                    "protectedRanges",
                    () -> IntStream.range(0, editable.size())
                            .forEach(i -> x.element("protectedRange")
                                    .attr("password", hash(editable.get(i).password()))
                                    .attr("sqref", Area.join(editable.get(i).areas(), Area::a1, " "))
                                    .attr(
                                            "name",
                                            requireNonNullElse(editable.get(i).name(), "Range" + (i + 1)))));
        }
    }

    /** Null for no password. */
    public static @Nullable String hash(@Nullable String password) {
        return password == null
                ? null
                : HexFormat.of().withUpperCase().toHexDigits((char) ProtectionSpec.hash(password));
    }

    static void writeForChart(PartXml x, SheetHead sheet) {
        ProtectionSpec protection = sheet.protection();
        if (protection != null) {
            x.element("sheetProtection")
                    .attr("password", hash(protection.password()))
                    .attr("content", 1)
                    .attr("objects", !protection.allows(Permission.EDIT_OBJECTS));
            if (!protection.editable().isEmpty()) {
                x.leftOut(HeadXml.NOT_ON_CHART_SHEETS);
            }
        }
    }
}
