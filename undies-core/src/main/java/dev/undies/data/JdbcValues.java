package dev.undies.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Struct;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses how to read a column, so that each of a database's types becomes a value that a cell can show. */
final class JdbcValues {
    interface Reader {
        @Nullable
        Object read(ResultSet row) throws SQLException;
    }

    private static final Pattern CLOCK = Pattern.compile("(\\d+):(\\d\\d):(\\d\\d(?:\\.\\d{1,9})?)");
    private static final Pattern NOT_A_DIGIT = Pattern.compile("\\D");

    private JdbcValues() {}

    static Reader reader(ResultSet result, ResultSetMetaData metadata, int i) throws SQLException {
        int type = metadata.getColumnType(i);
        // Drivers report some types as a plain one that cannot hold their values.
        return switch (String.valueOf(metadata.getColumnTypeName(i))) {
            case "timestamptz" -> row -> instant(row, i);
            case "timetz", "JSON", "refcursor" -> row -> row.getString(i);
            case "money" -> type == Types.DOUBLE ? money(result, i) : byType(type, i);
            case "YEAR" -> row -> row.getObject(i, Integer.class);
            case "UUID" -> row -> row.getObject(i);
            case "BIT" -> metadata.getPrecision(i) > 1 ? row -> hex(row.getBytes(i)) : byType(type, i);
            case "TINYINT", "BOOLEAN" -> row -> flag(row, i);
            default -> byType(type, i);
        };
    }

    /** The classes of java.time avoid the detour through the JVM's time zone that those of java.sql take. */
    private static Reader byType(int type, int i) {
        return switch (type) {
            case Types.DATE -> row -> within(row, i, LocalDate.class, LocalDate.MIN, LocalDate.MAX);
            case Types.TIME -> row -> time(row, i);
            case Types.TIMESTAMP -> row -> within(row, i, LocalDateTime.class, LocalDateTime.MIN, LocalDateTime.MAX);
            case Types.TIMESTAMP_WITH_TIMEZONE -> row -> instant(row, i);
            case Types.VARCHAR, Types.CLOB, Types.NCLOB, Types.SQLXML, Types.ARRAY, Types.TIME_WITH_TIMEZONE ->
                row -> row.getString(i);
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB, Types.JAVA_OBJECT ->
                row -> hex(row.getBytes(i));
            case Types.NUMERIC, Types.DECIMAL -> row -> decimal(row, i);
            default -> row -> other(row, i);
        };
    }

    /** PostgreSQL's driver gives the extremes for infinity, and MariaDB's null or a failure for a date with zeros. */
    private static <T> @Nullable Object within(ResultSet row, int i, Class<T> type, T min, T max) throws SQLException {
        try {
            T value = row.getObject(i, type);
            return value == null || value.equals(min) || value.equals(max) ? row.getString(i) : value;
        } catch (DateTimeException | SQLDataException noSuchDate) {
            return row.getString(i);
        }
    }

    private static @Nullable Object instant(ResultSet row, int i) throws SQLException {
        Object value = within(row, i, OffsetDateTime.class, OffsetDateTime.MIN, OffsetDateTime.MAX);
        return value instanceof OffsetDateTime moment ? moment.toInstant() : value;
    }

    /** A time may be 24:00, and in MariaDB also negative or of many days. */
    private static @Nullable Object time(ResultSet row, int i) throws SQLException {
        String text = row.getString(i);
        if (text == null || text.startsWith("-")) {
            return text;
        }
        Matcher clock = CLOCK.matcher(text);
        return clock.matches() && Long.parseLong(clock.group(1)) >= 24
                ? Duration.parse("PT" + clock.group(1) + "H" + clock.group(2) + "M" + clock.group(3) + "S")
                : row.getObject(i, LocalTime.class);
    }

    /** PostgreSQL spells money in the server's locale, in which only the count of decimals tells what a point means. */
    private static Reader money(ResultSet result, int i) throws SQLException {
        int scale = moneyScale(result.getStatement());
        return row -> {
            String text = row.getString(i);
            if (text == null) {
                return null;
            }
            BigDecimal size =
                    new BigDecimal(new BigInteger(NOT_A_DIGIT.matcher(text).replaceAll("")), scale);
            return text.contains("-") || text.contains("(") ? size.negate() : size;
        };
    }

    private static int moneyScale(@Nullable Statement origin) throws SQLException {
        if (origin == null) {
            return 2;
        }
        try (Statement statement = origin.getConnection().createStatement();
                ResultSet scale = statement.executeQuery("select scale(0::money::numeric)")) {
            scale.next();
            return scale.getInt(1);
        }
    }

    /** MariaDB's driver calls every TINYINT(1) a boolean, whatever it holds. */
    private static @Nullable Object flag(ResultSet row, int i) throws SQLException {
        Object value = row.getObject(i);
        return Boolean.TRUE.equals(value) && row.getInt(i) != 1 ? (Object) row.getInt(i) : value;
    }

    private static @Nullable Object decimal(ResultSet row, int i) throws SQLException {
        try {
            return other(row, i);
        } catch (SQLDataException notFinite) {
            return row.getString(i);
        }
    }

    private static @Nullable Object other(ResultSet row, int i) throws SQLException {
        Object value = row.getObject(i);
        if (value instanceof byte[] bytes) {
            return hex(bytes);
        } else if (value instanceof Blob) {
            return hex(row.getBytes(i));
        }
        boolean notFinite =
                (value instanceof Double || value instanceof Float) && !Double.isFinite(((Number) value).doubleValue());
        return notFinite || value instanceof ResultSet || value instanceof Struct || value instanceof Clob
                ? row.getString(i)
                : value;
    }

    private static @Nullable String hex(byte @Nullable [] bytes) {
        return bytes == null ? null : HexFormat.of().formatHex(bytes);
    }
}
