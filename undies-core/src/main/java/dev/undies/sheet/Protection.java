package dev.undies.sheet;

import dev.undies.sheet.choice.Permission;
import dev.undies.sheet.internal.formula.Area;
import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Lists;
import dev.undies.sheet.internal.page.ProtectionSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guards a sheet against accidental changes. It does not encrypt, and its password is easy to remove.
 *
 * <pre>{@code
 * sheet.protect(Protection.DEFAULT.allow(Permission.SORT).except("D2:D9"));
 * }</pre>
 */
public final class Protection {
    /** Users may only select cells, and edit those that are not locked. */
    public static final Protection DEFAULT = new Protection(new ProtectionSpec(
            Set.of(Permission.SELECT_LOCKED_CELLS, Permission.SELECT_UNLOCKED_CELLS), null, List.of()));

    final ProtectionSpec spec;

    private Protection(ProtectionSpec spec) {
        this.spec = spec;
    }

    /**
     * Asks for this password before the protection is lifted: 1 to 15 ASCII characters, as Excel's 16-bit hash takes.
     *
     * @throws IllegalArgumentException unless it has 1 to 15 ASCII characters
     */
    public Protection password(String password) {
        return new Protection(
                new ProtectionSpec(spec.allowed(), ProtectionSpec.checkedPassword(password), spec.editable()));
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

    /**
     * Lets users edit this range, whatever its cells' styles say.
     *
     * @throws IllegalArgumentException if the text is no range
     */
    public Protection except(String range) {
        return except(new ProtectionSpec.Editable(Area.parseAll(range), null, null));
    }

    /**
     * Lets users edit a range that Excel lists under this name. With a password, which may be null, they are asked for it first.
     *
     * @throws IllegalArgumentException if the name is empty or taken, or the password not one that {@link #password} takes
     */
    public Protection except(String range, String name, @Nullable String password) {
        if (spec.editable().stream().anyMatch(other -> name.equalsIgnoreCase(other.name()))) {
            throw new IllegalArgumentException("Two ranges are named " + Checks.quote(name) + "; rename one.");
        }
        return except(new ProtectionSpec.Editable(
                Area.parseAll(range),
                Checks.label("The range's name", name, 255),
                password == null ? null : ProtectionSpec.checkedPassword(password)));
    }

    private Protection allowing(Stream<Permission> permissions) {
        return new Protection(new ProtectionSpec(
                permissions.collect(Collectors.toUnmodifiableSet()), spec.password(), spec.editable()));
    }

    private Protection except(ProtectionSpec.Editable range) {
        return new Protection(new ProtectionSpec(spec.allowed(), spec.password(), Lists.plus(spec.editable(), range)));
    }
}
