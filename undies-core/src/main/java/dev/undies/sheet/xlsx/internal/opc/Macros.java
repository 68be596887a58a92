package dev.undies.sheet.xlsx.internal.opc;

import dev.undies.sheet.internal.option.Checks;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * A VBA project.
 *
 * @param codeNames what the project calls the workbook, and then each sheet
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Macros(byte[] project, List<String> codeNames) {
    private static final long COMPOUND_FILE = 0xD0CF_11E0_A1B1_1AE1L;

    public Macros {
        if (project.length < Long.BYTES || ByteBuffer.wrap(project).getLong() != COMPOUND_FILE) {
            throw new IllegalArgumentException("These " + project.length
                    + " bytes are no VBA project; pass the file xl/vbaProject.bin of a workbook with macros.");
        }
        for (String name : codeNames) {
            if (!name.matches("\\p{L}[\\p{L}\\p{N}_]{0,30}")) {
                throw new IllegalArgumentException(
                        Checks.quote(name) + " is not a name in VBA; give up to 31 letters, digits and '_'.");
            }
        }
    }

    /** Zero is the workbook. */
    public String codeNameOf(int sheet) {
        return sheet < codeNames.size() ? codeNames.get(sheet) : sheet == 0 ? "ThisWorkbook" : "Sheet" + sheet;
    }
}
