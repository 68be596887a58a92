package dev.undies.benchmarks.workload;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A line of the page of share prices. */
public record Quote(int rank, String symbol, String name, String url, double price, double change, double ratio) {
    /** Twenty seeded quotes. */
    public static List<Quote> make() {
        SplittableRandom random = new SplittableRandom(42);
        List<String> trades = List.of("Systems Inc.", "& Partners", "Holdings", "Micro Devices", "Société Générale");
        return IntStream.rangeClosed(1, 20)
                .mapToObj(rank -> {
                    String symbol = random.ints(4, 'A', 'Z' + 1)
                            .mapToObj(Character::toString)
                            .collect(Collectors.joining());
                    String lower = symbol.toLowerCase(Locale.ROOT);
                    int cents = random.nextInt(500, 50_000);
                    int change = random.nextInt(-cents / 20, cents / 20);
                    return new Quote(
                            rank,
                            symbol,
                            symbol.charAt(0) + lower.substring(1) + " " + trades.get(random.nextInt(trades.size())),
                            "http://www." + lower + ".example",
                            cents / 100.0,
                            change / 100.0,
                            Math.round(change * 10_000.0 / cents) / 100.0);
                })
                .toList();
    }

    public boolean odd() {
        return rank % 2 == 1;
    }

    public boolean falling() {
        return change < 0;
    }
}
