package dev.undies.sheet.xlsx.internal.worksheet;

import dev.undies.sheet.choice.Permission;
import dev.undies.sheet.internal.backend.SheetHead;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.page.ProtectionSpec;
import dev.undies.sheet.xlsx.internal.opc.PartXml;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** A sheet's protection, and the ranges that stay editable. */
final class SheetProtection {
    private SheetProtection() {}

    static void write(PartXml x, SheetHead sheet) {
        ProtectionSpec protection = sheet.protection();
        if (protection == null) {
            return;
        }
        String password = protection.password();
        PartXml.Tag element = x.element("sheetProtection")
                .attr("password", password == null ? null : hash(password))
                .attr("sheet", 1);
        // Each attribute says whether the action is locked.
        for (Permission permission : Permission.values()) {
            element.attr(SheetWords.of(permission), !protection.allows(permission));
        }
        List<Area> editable = protection.editable();
        if (!editable.isEmpty()) {
            x.element(
                    "protectedRanges",
                    () -> IntStream.range(0, editable.size())
                            .forEach(i -> x.element("protectedRange")
                                    .attr("sqref", editable.get(i).a1())
                                    .attr("name", "Range" + (i + 1))));
        }
    }

    /** The 16-bit password verifier of ECMA-376. */
    private static String hash(String password) {
        int hash = 0;
        for (int i = password.length() - 1; i >= 0; i--) {
            hash ^= password.charAt(i);
            hash = ((hash >> 14) & 1) | ((hash << 1) & 0x7FFF);
        }
        return HexFormat.of().withUpperCase().toHexDigits((char) (hash ^ password.length() ^ 0xCE4B));
    }
}
