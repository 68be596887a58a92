package dev.undies.demo.orders;

import java.sql.Connection;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Gives H2, which the demo runs on by default, the one function of PostgreSQL's that it uses. */
@Component
public class H2Functions implements InitializingBean {
    private final JdbcTemplate jdbc;

    H2Functions(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public void afterPropertiesSet() {
        if ("H2"
                .equals(jdbc.execute(
                        (Connection connection) -> connection.getMetaData().getDatabaseProductName()))) {
            jdbc.execute("create alias if not exists pg_sleep for '" + H2Functions.class.getName() + ".sleep'");
        }
    }

    /** Called by H2. */
    public static boolean sleep(double seconds) throws InterruptedException {
        Thread.sleep((long) (seconds * 1000));
        return true;
    }
}
