package dev.undies.demo.orders;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Fills an empty database with two years of made-up orders, the same ones each time. */
@Component
class OrderGenerator implements InitializingBean {
    static final String INSERT =
            "insert into orders (customer, city, region, product, quantity, price, ordered_on, paid, note) values (?, ?, ?, ?, ?, ?, ?, ?, ?)";

    private static final int ORDERS = 100_000;
    private static final int BATCH = 5000;
    private static final LocalDate START = LocalDate.of(2025, 1, 1);
    private static final List<String> NAMES = List.of(
            "Harbour",
            "Alpine",
            "Château",
            "Northside",
            "Old Town",
            "Rivière",
            "Sakura",
            "King's Cross",
            "Lakeview",
            "Sunrise");
    private static final List<String> TRADES =
            List.of("Outfitters", "Boutique", "Wool & Linen", "Sports", "Department Store", "Hôtel");
    private static final List<String> NOTES =
            List.of("Gift wrap, please", "<b>Urgent</b> & fragile", "=Same as last time", "Ring twice", "午前中に配達");

    private final JdbcTemplate jdbc;
    private final TransactionTemplate transactions;
    private final SplittableRandom random = new SplittableRandom(2025);

    OrderGenerator(JdbcTemplate jdbc, TransactionTemplate transactions) {
        this.jdbc = jdbc;
        this.transactions = transactions;
    }

    @Override
    public void afterPropertiesSet() {
        if (jdbc.queryForList("select id from orders limit 1").isEmpty()) {
            for (int done = 0; done < ORDERS; done += BATCH) {
                List<Object[]> batch = IntStream.range(done, done + BATCH)
                        .mapToObj(this::order)
                        .toList();
                transactions.executeWithoutResult(status -> jdbc.batchUpdate(INSERT, batch));
            }
        }
    }

    private @Nullable Object[] order(int index) {
        // Business grows over the two years, and is best in winter.
        LocalDate date = START.plusDays((long) (730 * Math.pow((double) index / ORDERS, 0.92)));
        double season = 1 + 0.3 * Math.cos(2 * Math.PI * (date.getDayOfYear() + 20) / 365);
        Catalog.City city = pick(Catalog.CITIES);
        Catalog.Product product = pick(Catalog.PRODUCTS);
        return new Object[] {
            pick(NAMES) + " " + pick(TRADES),
            city.name(),
            city.region(),
            product.name(),
            1 + (int) (random.nextDouble(12) * season),
            BigDecimal.valueOf(product.cents() * (100L - 5L * random.nextInt(4)) / 100, 2),
            date,
            random.nextInt(12) > 0,
            random.nextInt(5) == 0 ? pick(NOTES) : null
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
