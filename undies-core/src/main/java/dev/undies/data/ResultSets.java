package dev.undies.data;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * Shows a JDBC result as it is: {@code book.table("Result", ResultSets.columns(result), ResultSets.rows(result))}. The
 * caller keeps the duty to close it. An {@code SQLException} becomes a {@link SourceException}.
 */
public final class ResultSets {
    private ResultSets() {}

    /**
     * Returns a column for each of the result's, headed by its label. A timestamp with a time zone is an {@code Instant}, and
     * so shows in the zone of the options. Large text objects are text, and binary values are hex digits. A value that has
     * no counterpart in Java, such as {@code infinity}, stays the database's text.
     */
    public static Columns<ResultSet> columns(ResultSet result) {
        try {
            ResultSetMetaData metadata = result.getMetaData();
            Columns<ResultSet> columns = Columns.empty();
            for (int i = 1; i <= metadata.getColumnCount(); i++) {

                String label = metadata.getColumnLabel(i);
                JdbcValues.Reader reader = JdbcValues.reader(result, metadata, i);
                columns = columns.add(label, row -> read(row, reader, label));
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

    private static @Nullable Object read(ResultSet row, JdbcValues.Reader reader, String label) {
        try {
            return reader.read(row);
        } catch (SQLException e) {
            throw new SourceException("Reading the column \"" + label + "\" failed", e);
        }
    }
}
