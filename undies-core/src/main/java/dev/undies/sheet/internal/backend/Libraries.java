package dev.undies.sheet.internal.backend;

/** The optional dependencies. */
public final class Libraries {
    private Libraries() {}

    public static boolean hasPoi() {
        try {
            Class.forName("org.apache.poi.hssf.usermodel.HSSFWorkbook", false, Libraries.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }
}
