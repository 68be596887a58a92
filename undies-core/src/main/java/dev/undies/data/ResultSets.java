package dev.undies.data;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * Shows a JDBC result as it is: {@code book.table("Result", ResultSets.columns(result), ResultSets.rows(result))}. The
 * caller keeps the duty to close it. An {@code SQLException} becomes a {@link SourceException}.
 */
public final class ResultSets {
    private ResultSets() {}

    /** Returns a column for each of the result's, headed by its label. Large text objects are read as text. */
    public static Columns<ResultSet> columns(ResultSet result) {
        try {
            ResultSetMetaData metadata = result.getMetaData();
            Columns<ResultSet> columns = Columns.empty();
            for (int i = 1; i <= metadata.getColumnCount(); i++) {
                int index = i;
                String label = metadata.getColumnLabel(i);
                int type = typeOf(metadata, i);
                columns = columns.add(label, row -> read(row, index, type, label));
            }
            return columns;
        } catch (SQLException e) {
            throw new SourceException("Reading the result's columns failed", e);
        }
    }

    /** Returns the remaining rows. Each item is {@code result} itself, moved on, so they can be used only once. */
    public static Rows<ResultSet> rows(ResultSet result) {
        return Rows.produce(sink -> {
            while (result.next()) {
                sink.accept(result);
            }
        });
    }

    private static int typeOf(ResultSetMetaData metadata, int index) throws SQLException {
        // PostgreSQL reports its zoned types as the plain ones.
        return switch (String.valueOf(metadata.getColumnTypeName(index))) {
            case "timestamptz" -> Types.TIMESTAMP_WITH_TIMEZONE;
            case "timetz" -> Types.VARCHAR;
            default -> metadata.getColumnType(index);
        };
    }

    private static @Nullable Object read(ResultSet row, int index, int type, String label) {
        try {
            // java.time avoids the detour through the JVM's time zone that java.sql's classes take.
            return switch (type) {
                case Types.DATE -> row.getObject(index, LocalDate.class);
                case Types.TIME -> row.getObject(index, LocalTime.class);
                case Types.TIMESTAMP -> row.getObject(index, LocalDateTime.class);
                case Types.TIMESTAMP_WITH_TIMEZONE -> row.getObject(index, OffsetDateTime.class);
                case Types.VARCHAR, Types.CLOB, Types.NCLOB, Types.SQLXML, Types.ARRAY -> row.getString(index);
                default -> row.getObject(index);
            };
        } catch (SQLException e) {
            throw new SourceException("Reading the column \"" + label + "\" failed", e);
        }
    }
}
