package dev.undies.spring.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undies.data.ResultSets;
import dev.undies.sheet.Workbook;
import dev.undies.sheet.WorkbookOptions;
import dev.undies.sheet.csv.Csv;
import dev.undies.testing.Database;
import dev.undies.testing.MariaDbServer;
import dev.undies.testing.PostgresServer;
import java.io.ByteArrayOutputStream;
import java.time.ZoneId;
import javax.sql.DataSource;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Each built-in type of three databases, from a table through {@code ResultSets} to CSV. A line is type | literal | field. */
class ColumnTypesTest {
    private static final String POSTGRES = """
            smallint | 1 | 1
            integer | -2 | -2
            bigint | 9007199254740993 | 9007199254740993
            numeric(8, 2) | 1.5 | 1.50
            numeric | 'NaN' | NaN
            real | 0.1 | 0.1
            double precision | 'Infinity' | Infinity
            money | 1234567.5 | 1234567.50
            money | -1000 | -1000.00
            boolean | true | TRUE
            char(2) | 'ab' | ab
            varchar | 'Zoë' | Zoë
            text | 'a' | a
            name | 'a' | a
            "char" | 'a' | a
            bytea | '\\x00ff' | 00ff
            bit | '1' | TRUE
            bit(3) | '101' | 101
            varbit | '0110' | 0110
            date | '2026-07-01' | 2026-07-01
            date | 'infinity' | infinity
            timestamp | '2026-03-29 02:30' | 2026-03-29T02:30:00
            timestamp | '-infinity' | -infinity
            timestamptz | '2026-07-01 00:30+02' | 2026-07-01T00:30:00
            timestamptz | 'infinity' | infinity
            time | '12:34:56.5' | 12:34:56.500
            time | '24:00' | 24:00:00
            timetz | '12:00+02' | 12:00:00+02
            interval | '2 years 2 mons 3 days 04:05:06.5' | 2 years 2 mons 3 days 4 hours 5 mins 6.5 secs
            uuid | 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11' | a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11
            json | '{"a": 1}' | {"a": 1}
            jsonb | '[1]' | [1]
            jsonpath | '$.a' | $."a"
            xml | '<a/>' | <a/>
            integer[] | '{1,2}' | {1,2}
            inet | '10.0.0.1' | 10.0.0.1
            cidr | '10.0.0.0/8' | 10.0.0.0/8
            macaddr | '08:00:2b:01:02:03' | 08:00:2b:01:02:03
            macaddr8 | '08:00:2b:01:02:03:04:05' | 08:00:2b:01:02:03:04:05
            point | '(1.5,2.5)' | (1.5,2.5)
            line | '{1.5,2.5,3.5}' | {1.5,2.5,3.5}
            lseg | '[(0.5,0.5),(1.5,1.5)]' | [(0.5,0.5),(1.5,1.5)]
            box | '(1.5,1.5),(0.5,0.5)' | (1.5,1.5),(0.5,0.5)
            path | '[(0.5,0.5),(1.5,1.5)]' | [(0.5,0.5),(1.5,1.5)]
            polygon | '((0.5,0.5),(1.5,1.5))' | ((0.5,0.5),(1.5,1.5))
            circle | '<(0.5,0.5),1.5>' | <(0.5,0.5),1.5>
            tsvector | 'a b' | 'a' 'b'
            tsquery | 'a & b' | 'a' & 'b'
            int4range | '[1,3)' | [1,3)
            int8range | '[1,3)' | [1,3)
            numrange | '[1.5,3)' | [1.5,3)
            daterange | '[2026-01-01,infinity)' | [2026-01-01,infinity)
            tsrange | 'empty' | empty
            tstzrange | 'empty' | empty
            int4multirange | '{[1,3)}' | {[1,3)}
            oid | 42 | 42
            regclass | 'pg_class' | pg_class
            pg_lsn | '16/B374D848' | 16/B374D848
            pg_snapshot | '10:20:10' | 10:20:10
            xid8 | '5' | 5
            tid | '(0,1)' | (0,1)
            refcursor | 'name' | name
            """;
    private static final String MARIADB = """
            tinyint | -1 | -1
            tinyint(1) | 5 | 5
            boolean | true | TRUE
            smallint unsigned | 65535 | 65535
            mediumint | 3 | 3
            int unsigned | 4294967295 | 4294967295
            bigint unsigned | 18446744073709551615 | 18446744073709551615
            decimal(8, 2) | 1.5 | 1.50
            float | 0.1 | 0.1
            double | 0.25 | 0.25
            bit | 1 | TRUE
            bit(12) | b'101' | 0005
            char(2) | 'ab' | ab
            varchar(9) | 'Zoë' | Zoë
            tinytext | 'a' | a
            text | 'a' | a
            mediumtext | 'a' | a
            longtext | 'a' | a
            json | '{"a": 1}' | {"a": 1}
            enum('a', 'b') | 'b' | b
            set('a', 'b') | 'a,b' | a,b
            binary(2) | x'00ff' | 00ff
            varbinary(9) | x'00ff' | 00ff
            tinyblob | x'00ff' | 00ff
            blob | x'00ff' | 00ff
            mediumblob | x'00ff' | 00ff
            longblob | x'00ff' | 00ff
            date | '2026-07-01' | 2026-07-01
            date | '0000-00-00' | 0000-00-00
            date | '2026-00-00' | 2026-00-00
            datetime(3) | '2026-03-29 02:30:00.5' | 2026-03-29T02:30:00.500
            datetime | '0000-00-00 00:00:00' | 0000-00-00 00:00:00
            timestamp null | '2026-07-01 00:30:00' | 2026-07-01T00:30:00
            time | '12:34:56' | 12:34:56
            time | '100:30:00' | 100:30:00
            time(3) | '838:00:00.5' | 838:00:00.500
            time | '-01:30:00' | -01:30:00
            year | 2026 | 2026
            uuid | 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11' | a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11
            inet4 | '10.0.0.1' | 10.0.0.1
            inet6 | '::1' | ::1
            point | point(1, 2) | 000000000101000000000000000000f03f0000000000000040
            geometry | point(1, 2) | 000000000101000000000000000000f03f0000000000000040
            """;
    private static final String H2 = """
            tinyint | 5 | 5
            smallint | 2 | 2
            integer | 3 | 3
            bigint | 4 | 4
            numeric(8, 2) | 1.5 | 1.50
            real | 0.1 | 0.1
            double precision | 'NaN' | NaN
            decfloat | 1.5 | 1.5
            decfloat | 'Infinity' | Infinity
            boolean | true | TRUE
            char(2) | 'ab' | ab
            varchar | 'Zoë' | Zoë
            varchar_ignorecase | 'a' | a
            clob | 'a' | a
            binary(2) | x'00ff' | 00ff
            varbinary | x'00ff' | 00ff
            blob | x'00ff' | 00ff
            java_object | x'00ff' | 00ff
            date | '2026-07-01' | 2026-07-01
            time(3) | '12:34:56.5' | 12:34:56.500
            time with time zone | '12:00:00+02' | 12:00:00+02
            timestamp | '2026-03-29 02:30:00' | 2026-03-29T02:30:00
            timestamp with time zone | '2026-06-30 17:30:00-05' | 2026-07-01T00:30:00
            interval day | interval '3' day | INTERVAL '3' DAY
            enum('a', 'b') | 'b' | b
            geometry | 'POINT (1 2)' | POINT (1 2)
            json | json '{"a":1}' | {"a":1}
            uuid | 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11' | a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11
            integer array | array[1, 2] | [1, 2]
            row(a int, b int) | row(1, 2) | ROW (1, 2)
            """;

    @Test
    void h2() {
        check("jdbc:h2:mem:", H2);
    }

    /** The driver changes to its binary protocol once a statement has been used a few times. */
    @Test
    @Tag("interop")
    void postgres() throws Exception {
        try (Database database = new PostgresServer()) {
            check(database.url(), POSTGRES);
            check(database.url() + "&prepareThreshold=-1", POSTGRES.replaceAll("timetz.*\n", ""));
        }
    }

    @Test
    @Tag("interop")
    void mariaDb() throws Exception {
        try (Database database = new MariaDbServer()) {
            check(database.url(), MARIADB);
        }
    }

    private static void check(String url, String types) {
        SingleConnectionDataSource connection = new SingleConnectionDataSource(url, true);
        JdbcTemplate jdbc = new JdbcTemplate(connection);
        SoftAssertions.assertSoftly(softly -> types.lines()
                .map(line -> line.split(" \\| "))
                .forEach(line -> {
                    jdbc.execute("drop table if exists sample");
                    jdbc.execute("create table sample (id int, content " + line[0] + ")");
                    jdbc.execute("insert into sample values (1, " + line[1] + "), (2, null)");
                    String field = line[2].matches(".*[\",].*") ? '"' + line[2].replace("\"", "\"\"") + '"' : line[2];
                    softly.assertThatCode(
                                    () -> assertThat(export(connection).lines().skip(1))
                                            .containsExactly("1," + field, "2,"))
                            .as(line[0])
                            .doesNotThrowAnyException();
                }));
        connection.destroy();
    }

    private static String export(DataSource database) {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        Workbook.write(
                Csv.FORMAT.guardFormulas(false),
                csv,
                WorkbookOptions.DEFAULT.timeZone(ZoneId.of("Europe/Berlin")).listener(notice -> {}),
                book -> new SqlRows(database)
                        .withResult(
                                "select * from sample order by id",
                                result -> book.table("Sample", ResultSets.columns(result), ResultSets.rows(result))));
        return csv.toString(UTF_8);
    }
}
