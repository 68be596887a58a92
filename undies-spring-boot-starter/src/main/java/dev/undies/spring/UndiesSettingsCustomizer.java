package dev.undies.spring;

/**
 * A bean that changes the {@link UndiesSettings} at start-up. Several run in the order of their {@code @Order}. Boot's
 * {@code undies.*} properties are applied at order 0, and so before any customizer that states none.
 */
@FunctionalInterface
public interface UndiesSettingsCustomizer {
    /** Changes the settings. Do not keep them: later changes have no effect. */
    void customize(UndiesSettings settings);
}
