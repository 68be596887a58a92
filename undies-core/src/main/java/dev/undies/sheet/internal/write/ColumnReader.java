package dev.undies.sheet.internal.write;

import static java.util.Objects.requireNonNull;

import dev.undies.data.ColumnSpec;
import dev.undies.data.internal.Places;
import dev.undies.data.internal.column.Descriptions;
import dev.undies.data.internal.column.DoubleGetter;
import dev.undies.data.internal.column.WholeGetter;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Reads a column's values, unboxed where its getter can give them so, and says where a getter failed. */
final class ColumnReader<T> {
    private final String header;
    private final Function<? super T, ? extends @Nullable Object> boxed;
    private final @Nullable ToLongFunction<? super T> whole;
    private final @Nullable ToDoubleFunction<? super T> floating;

    @SuppressWarnings("unchecked") // Either kind of getter takes what it takes as a function.
    ColumnReader(ColumnSpec<T> column) {
        header = column.header();
        boxed = Descriptions.of(column).getter();
        whole = boxed instanceof WholeGetter<?> getter ? (ToLongFunction<? super T>) getter.unboxed() : null;
        floating = boxed instanceof DoubleGetter<?> getter ? (ToDoubleFunction<? super T>) getter.unboxed() : null;
    }

    boolean givesWhole() {
        return whole != null;
    }

    boolean givesDouble() {
        return floating != null;
    }

    @Nullable
    Object value(T item, SheetWriter sheet, int row) {
        try {
            return boxed.apply(item);
        } catch (RuntimeException e) {
            throw placed(e, sheet, row);
        }
    }

    long whole(T item, SheetWriter sheet, int row) {
        try {
            return requireNonNull(whole).applyAsLong(item);
        } catch (RuntimeException e) {
            throw placed(e, sheet, row);
        }
    }

    double floating(T item, SheetWriter sheet, int row) {
        try {
            return requireNonNull(floating).applyAsDouble(item);
        } catch (RuntimeException e) {
            throw placed(e, sheet, row);
        }
    }

    private RuntimeException placed(RuntimeException failure, SheetWriter sheet, int row) {
        return Places.add(failure, sheet.state.place() + ", row " + row + ", column \"" + header + "\"");
    }
}
