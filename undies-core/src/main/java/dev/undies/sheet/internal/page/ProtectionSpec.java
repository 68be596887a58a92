package dev.undies.sheet.internal.page;

import dev.undies.sheet.choice.Permission;
import dev.undies.sheet.internal.formula.Area;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sheet's protection. */
public record ProtectionSpec(
        Set<Permission> allowed, @Nullable String password, List<Editable> editable) {
    /** Cells that users may edit, if they know the password where there is one. */
    public record Editable(
            List<Area> areas,
            @Nullable String name,
            @Nullable String password) {}

    public boolean allows(Permission permission) {
        return allowed.contains(permission);
    }

    /** The 16-bit hash of a password takes no others. */
    public static String checkedPassword(String password) {
        if (!password.matches("[ -~]{1,15}")) {
            throw new IllegalArgumentException(
                    "A sheet's password has 1 to 15 printable ASCII characters; this one does not.");
        }
        return password;
    }

    /** The password verifier of ECMA-376. */
    public static int hash(String password) {
        int hash = 0;
        for (int i = password.length() - 1; i >= 0; i--) {
            hash ^= password.charAt(i);
            hash = ((hash >> 14) & 1) | ((hash << 1) & 0x7FFF);
        }
        return hash ^ password.length() ^ 0xCE4B;
    }
}
