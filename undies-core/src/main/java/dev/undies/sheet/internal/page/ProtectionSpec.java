package dev.undies.sheet.internal.page;

import dev.undies.sheet.choice.Permission;
import dev.undies.sheet.internal.formula.Area;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sheet's protection. */
public record ProtectionSpec(
        Set<Permission> allowed, @Nullable String password, List<Area> editable) {
    public boolean allows(Permission permission) {
        return allowed.contains(permission);
    }
}
