package dev.undies.spring.data;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.undies.data.SourceException;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.dao.TypeMismatchDataAccessException;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.util.ReflectionUtils;

/** Makes the mapper for one result. It matches the columns to a type's properties once, and then reads by index. */
final class TypeMapper<T> {
    private static final ConversionService CONVERSIONS = DefaultConversionService.getSharedInstance();

    /** One column, read as the type of the parameter that takes it. */
    private record Field(
            int index, String label, String target, Class<?> type, Class<?> boxed, TypeDescriptor declared) {
        static Field of(int index, String label, String target, TypeDescriptor declared) {
            Class<?> type = declared.getType() == Optional.class
                    ? declared.getResolvableType().getGeneric(0).toClass()
                    : declared.getType();
            return new Field(index, label, target, type, declared.getObjectType(), declared);
        }

        @Nullable
        Object read(ResultSet row) throws SQLException {
            Object value = type == Instant.class
                    ? instant(row.getTimestamp(index))
                    : JdbcUtils.getResultSetValue(row, index, type);
            if (value == null && declared.isPrimitive()) {
                throw misfit("is null", null);
            }
            try {
                return boxed.isInstance(value)
                        ? value
                        : CONVERSIONS.convert(value instanceof Array array ? array.getArray() : value, declared);
            } catch (ConversionException e) {
                throw misfit("holds a " + requireNonNull(value).getClass().getName(), e);
            }
        }

        private static @Nullable Instant instant(@Nullable Timestamp timestamp) {
            return timestamp == null ? null : timestamp.toInstant();
        }

        private RuntimeException misfit(String what, @Nullable Throwable cause) {
            return new TypeMismatchDataAccessException(
                    "The column \"" + label + "\" " + what + ", which " + target + " cannot take as a "
                            + declared.getType().getSimpleName()
                            + ". Change that type, or convert the value in the query.",
                    cause);
        }
    }

    private record Setter(Method method, Field field) {}

    private final Class<T> type;

    /** Null for a type such as {@code Long}, which is the value of the only column. */
    private final @Nullable Constructor<T> constructor;

    TypeMapper(Class<T> type) {
        this.type = type;
        constructor = BeanUtils.isSimpleProperty(type) ? null : BeanUtils.getResolvableConstructor(type);
        if (constructor != null) {
            ReflectionUtils.makeAccessible(constructor);
        }
    }

    RowMapper<T> prepare(ResultSet result) throws SQLException {
        ResultSetMetaData metadata = result.getMetaData();
        List<String> labels = new ArrayList<>();
        for (int i = 1; i <= metadata.getColumnCount(); i++) {
            labels.add(JdbcUtils.lookupColumnName(metadata, i));
        }
        if (constructor == null) {
            return scalar(labels);
        }
        Constructor<T> maker = constructor;
        Field[] parameters = parameters(maker, labels);
        Setter[] setters = setters(labels, parameters);
        if (parameters.length + setters.length == 0) {
            throw new InvalidDataAccessApiUsageException(type.getName() + " has no setter for any of the columns "
                    + labels + ". Name the columns after its properties.");
        }
        return (row, index) -> make(maker, parameters, setters, row);
    }

    private T make(Constructor<T> maker, Field[] parameters, Setter[] setters, ResultSet row) throws SQLException {
        @Nullable Object[] arguments = new Object[parameters.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = parameters[i].read(row);
        }
        try {
            T item = maker.newInstance(arguments);
            for (Setter setter : setters) {
                setter.method.invoke(item, setter.field.read(row));
            }
            return item;
        } catch (ReflectiveOperationException e) {
            throw new SourceException("Making a " + type.getName() + " failed", requireNonNullElse(e.getCause(), e));
        }
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // The field makes just this type, or null for a null.
    private RowMapper<T> scalar(List<String> labels) {
        if (labels.size() != 1) {
            throw new InvalidDataAccessApiUsageException("A " + type.getSimpleName()
                    + " takes one column, but the query gives " + labels + ". Select one, or map to a record.");
        }
        Field only = Field.of(1, labels.get(0), "the row", TypeDescriptor.valueOf(type));
        return (row, index) -> (T) only.read(row);
    }

    private Field[] parameters(Constructor<T> maker, List<String> labels) {
        @Nullable String[] names = maker.getParameterCount() == 0 ? new String[0] : BeanUtils.getParameterNames(maker);
        Field[] fields = new Field[names.length];
        for (int i = 0; i < fields.length; i++) {
            String name = requireNonNull(names[i]);
            Field field = field(name, new MethodParameter(maker, i), labels);
            if (field == null) {
                throw new InvalidDataAccessApiUsageException(type.getSimpleName() + " needs a column for \"" + name
                        + "\", but the query gives " + labels + ". Select one of that name, with \"as\" if need be.");
            }
            fields[i] = field;
        }
        return fields;
    }

    private Setter[] setters(List<String> labels, Field[] parameters) {
        List<Setter> setters = new ArrayList<>();
        for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(type)) {
            Method method = property.getWriteMethod();
            Field field = method == null
                    ? null
                    : field(property.getName(), BeanUtils.getWriteMethodParameter(property), labels);
            if (method != null
                    && field != null
                    && Arrays.stream(parameters).noneMatch(taken -> taken.index == field.index)) {
                ReflectionUtils.makeAccessible(method);
                setters.add(new Setter(method, field));
            }
        }
        return setters.toArray(Setter[]::new);
    }

    private @Nullable Field field(String name, MethodParameter parameter, List<String> labels) {
        int index = labels.stream().map(TypeMapper::plain).toList().indexOf(plain(name));
        return index < 0
                ? null
                : Field.of(
                        index + 1, labels.get(index), type.getSimpleName() + "." + name, new TypeDescriptor(parameter));
    }

    /** So that {@code ORDERED_ON} matches {@code orderedOn}. */
    private static String plain(String name) {
        return name.replace("_", "").replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
