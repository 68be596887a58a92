package dev.undies.sheet.internal.option;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable set of typed settings. Adding one allocates a single link, so chains of calls stay cheap. */
public final class Settings {
    public static final Settings NONE = new Settings(null, Key.flag(), false);

    private final @Nullable Settings earlier;
    private final Key<?> key;
    private final Object value;

    private Settings(@Nullable Settings earlier, Key<?> key, Object value) {
        this.earlier = earlier;
        this.key = key;
        this.value = value;
    }

    public <T> Settings with(Key<T> key, T value) {
        return new Settings(this, key, requireNonNull(value, "This setting cannot be null"));
    }

    public Settings with(Key<Boolean> flag) {
        return with(flag, true);
    }

    /** Appends to a list. */
    public <T> Settings plus(Key<List<T>> key, T item) {
        return with(key, Lists.plus(get(key), item));
    }

    /** The value, or the default of a key that has one. */
    public <T> T get(Key<T> key) {
        return requireNonNull(find(key));
    }

    public <T> @Nullable T find(Key<T> key) {
        Settings link = linkOf(key);
        if (link == null) {
            return key.fallback;
        }
        @SuppressWarnings("unchecked") // with() pairs each key with a value of its type.
        T found = (T) link.value;
        return found;
    }

    public boolean is(Key<Boolean> flag) {
        return get(flag);
    }

    public boolean has(Key<?> key) {
        return linkOf(key) != null;
    }

    public boolean hasAny(Collection<? extends Key<?>> keys) {
        return keys.stream().anyMatch(this::has);
    }

    /** These settings, and those of {@code base} where these are silent. */
    public Settings over(Settings base) {
        return base.withAll(toMap());
    }

    public Settings only(Collection<? extends Key<?>> keys) {
        Map<Key<?>, Object> kept = toMap();
        kept.keySet().retainAll(keys);
        return NONE.withAll(kept);
    }

    public Settings without(Key<?> unwanted) {
        Map<Key<?>, Object> kept = toMap();
        kept.remove(unwanted);
        return NONE.withAll(kept);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && toMap().equals(settings.toMap());
    }

    @Override
    public int hashCode() {
        return toMap().hashCode();
    }

    private @Nullable Settings linkOf(Key<?> wanted) {
        for (Settings link = this; link.earlier != null; link = link.earlier) {
            if (link.key == wanted) {
                return link;
            }
        }
        return null;
    }

    private Settings withAll(Map<Key<?>, Object> values) {
        Settings result = this;
        for (Map.Entry<Key<?>, Object> entry : values.entrySet()) {
            result = new Settings(result, entry.getKey(), entry.getValue());
        }
        return result;
    }

    private Map<Key<?>, Object> toMap() {
        Map<Key<?>, Object> values = new HashMap<>();
        for (Settings link = this; link.earlier != null; link = link.earlier) {
            values.putIfAbsent(link.key, link.value);
        }
        return values;
    }
}
