package dev.undies.benchmarks.workload;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded orders, made before any timing. */
public final class Orders {
    private static final List<String> FIRST_NAMES =
            words("Ana Ben Chloé David Emma François Grace Hans Inès Jack Karin Liam Mia Noah Olga Paul");
    private static final List<String> LAST_NAMES =
            words("Smith Müller O'Brien García Jones Novak Rossi Dubois Larsen Silva Taylor Weber Brown Meyer");
    private static final List<String> CITIES =
            words("London Paris Berlin Madrid Lisbon Vienna Oslo Chicago Toronto Sydney 東京");
    private static final List<String> WORDS = words(
            "please deliver before noon call ahead fragile gift wrap leave at the door second floor ring twice urgent repeat order invoice by mail");
    private static final List<String> FOREIGN_WORDS = words(
            "ご注文ありがとうございます 午前中に配達してください 壊れ物注意 请在中午之前送达 谢谢您的订单 пожалуйста доставьте до полудня заказ παρακαλώ παραδώστε παραγγελία يرجى التوصيل الطلب 주문해 주셔서 감사합니다");

    private Orders() {}

    public static List<Order> make(int count) {
        return make(count, false);
    }

    /** The same, but each note is 30 to 60 words in Japanese, Chinese, Russian, Greek, Arabic and Korean. */
    public static List<Order> withLongForeignNotes(int count) {
        return make(count, true);
    }

    private static List<Order> make(int count, boolean foreign) {
        SplittableRandom random = new SplittableRandom(42);
        List<Order> orders = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            orders.add(new Order(
                    100_000L + i,
                    pick(FIRST_NAMES, random) + " " + pick(LAST_NAMES, random)
                            + (random.nextInt(12) == 0 ? " & Sons" : ""),
                    pick(CITIES, random),
                    "SKU-" + random.nextInt(10_000, 100_000),
                    random.nextInt(1, 50),
                    BigDecimal.valueOf(random.nextInt(100, 100_000), 2),
                    random.nextInt(7) * 5 / 100.0,
                    LocalDate.of(2024, 1, 1).plusDays(random.nextInt(730)),
                    random.nextInt(4) > 0,
                    foreign ? sentence(FOREIGN_WORDS, random.nextInt(30, 61), random) : note(random)));
        }
        return orders;
    }

    private static String note(SplittableRandom random) {
        String note = sentence(WORDS, random.nextInt(2, 8), random);
        return random.nextInt(10) == 0 ? "<b>" + note + "</b>" : note;
    }

    private static String sentence(List<String> words, int length, SplittableRandom random) {
        return Stream.generate(() -> pick(words, random)).limit(length).collect(Collectors.joining(" "));
    }

    private static String pick(List<String> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
