package dev.undies.sheet;

import dev.undies.sheet.internal.option.Checks;
import dev.undies.sheet.internal.option.Settings;
import dev.undies.sheet.internal.option.SetupKeys;
import dev.undies.sheet.internal.page.ProtectionSpec;
import org.jspecify.annotations.Nullable;

/**
 * How a workbook opens and calculates.
 *
 * <pre>{@code
 * book.setup(WorkbookSetup.DEFAULT.window(1280, 800).protectStructure("plan"));
 * }</pre>
 */
public final class WorkbookSetup {
    /** Leaves everything to Excel. */
    public static final WorkbookSetup DEFAULT = new WorkbookSetup(Settings.NONE);

    private static final int TWIPS_PER_PIXEL = 15;

    final Settings spec;

    private WorkbookSetup(Settings spec) {
        this.spec = spec;
    }

    /**
     * Sets the window's size in pixels.
     *
     * @throws IllegalArgumentException outside 100 to 4,000
     */
    public WorkbookSetup window(int width, int height) {
        return new WorkbookSetup(spec.with(
                        SetupKeys.WIDTH, TWIPS_PER_PIXEL * Checks.within("The window's width", width, 100, 4000))
                .with(SetupKeys.HEIGHT, TWIPS_PER_PIXEL * Checks.within("The window's height", height, 100, 4000)));
    }

    /**
     * Scrolls the tabs so that this sheet's, counting from 1, is the first that shows.
     *
     * @throws IllegalArgumentException if the number is below 1
     */
    public WorkbookSetup firstTab(int number) {
        return new WorkbookSetup(spec.with(
                SetupKeys.FIRST_TAB, Checks.within("The number of the first tab", number, 1, Short.MAX_VALUE) - 1));
    }

    /**
     * Gives the tabs this share of the window's width, beside the scroll bar.
     *
     * @throws IllegalArgumentException outside 0 to 100
     */
    public WorkbookSetup tabsWidth(int percent) {
        return new WorkbookSetup(
                spec.with(SetupKeys.TAB_RATIO, 10 * Checks.within("The tabs' share", percent, 0, 100)));
    }

    /**
     * Lets formulas refer to themselves: Excel recalculates them this many times, or until they change by less than this.
     *
     * @throws IllegalArgumentException unless the times are 1 to 32,767, and the change is above zero
     */
    public WorkbookSetup iterate(int times, double change) {
        return new WorkbookSetup(
                spec.with(SetupKeys.ITERATIONS, Checks.within("The number of iterations", times, 1, Short.MAX_VALUE))
                        .with(SetupKeys.ITERATION_CHANGE, Checks.positive("The change", change)));
    }

    /**
     * Keeps users from adding, moving, renaming and unhiding sheets. It does not encrypt, and its password, which may be null, is easy to remove.
     *
     * @throws IllegalArgumentException if the password is not one that {@link Protection#password} takes
     */
    public WorkbookSetup protectStructure(@Nullable String password) {
        return new WorkbookSetup((password == null
                        ? spec.without(SetupKeys.PASSWORD)
                        : spec.with(SetupKeys.PASSWORD, ProtectionSpec.checkedPassword(password)))
                .with(SetupKeys.LOCK_STRUCTURE));
    }

    /** Has Excel suggest opening the file read-only. */
    public WorkbookSetup readOnlyRecommended() {
        return new WorkbookSetup(spec.with(SetupKeys.READ_ONLY_RECOMMENDED));
    }
}
