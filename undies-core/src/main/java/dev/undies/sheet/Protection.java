package dev.undies.sheet;

import dev.undies.sheet.choice.Permission;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.page.ProtectionSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Guards a sheet against accidental changes. It does not encrypt, and its password is easy to remove. */
public final class Protection {
    /** Users may only select cells, and edit those that are not locked. */
    public static final Protection DEFAULT = new Protection(new ProtectionSpec(
            Set.of(Permission.SELECT_LOCKED_CELLS, Permission.SELECT_UNLOCKED_CELLS), null, List.of()));

    final ProtectionSpec spec;

    private Protection(ProtectionSpec spec) {
        this.spec = spec;
    }

    /** Asks for this password before the protection is lifted: 1 to 15 ASCII characters, as Excel's 16-bit hash takes. */
    public Protection password(String password) {
        if (!password.matches("[ -~]{1,15}")) {
            throw new IllegalArgumentException(
                    "A sheet's password has 1 to 15 printable ASCII characters; this one does not.");
        }
        return new Protection(new ProtectionSpec(spec.allowed(), password, spec.editable()));
    }

    /** Also allows these. */
    public Protection allow(Permission... permissions) {
        return allowing(Stream.concat(spec.allowed().stream(), Arrays.stream(permissions)));
    }

    /** No longer allows these. */
    public Protection deny(Permission... permissions) {
        return allowing(spec.allowed().stream()
                .filter(permission -> !List.of(permissions).contains(permission)));
    }

    /** Lets users edit this range, whatever its cells' styles say. */
    public Protection except(String range) {
        List<Area> editable = Stream.concat(spec.editable().stream(), Stream.of(Area.parse(range)))
                .toList();
        return new Protection(new ProtectionSpec(spec.allowed(), spec.password(), editable));
    }

    private Protection allowing(Stream<Permission> permissions) {
        return new Protection(new ProtectionSpec(
                permissions.collect(Collectors.toUnmodifiableSet()), spec.password(), spec.editable()));
    }
}
