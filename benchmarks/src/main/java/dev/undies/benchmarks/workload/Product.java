package dev.undies.benchmarks.workload;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A card of the shop's page. */
public record Product(
        long id, String sku, String slug, String name, String image, String description, BigDecimal price) {
    /** Twenty-four seeded products. */
    public static List<Product> make() {
        SplittableRandom random = new SplittableRandom(42);
        List<String> looks = List.of("Oak", "Linen", "Copper", "Children's", "Café", "Black & white");
        List<String> things = List.of("table lamp", "armchair", "teapot", "bookshelf", "blanket");
        List<String> claims = List.of(
                "Made by hand in small batches.",
                "Ships in 2-3 days.",
                "Easy to clean, and built to last.",
                "Our best seller this year.",
                "Fits 13\" and 15\" shelves.");
        return IntStream.range(0, 24)
                .mapToObj(i -> {
                    String name =
                            looks.get(random.nextInt(looks.size())) + " " + things.get(random.nextInt(things.size()));
                    String slug = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-") + "-" + i;
                    return new Product(
                            40_000L + i,
                            "SKU-" + random.nextInt(10_000, 100_000),
                            slug,
                            name,
                            "https://cdn.example/images/" + slug + ".webp",
                            claims.get(random.nextInt(claims.size())) + " " + claims.get(random.nextInt(claims.size())),
                            BigDecimal.valueOf(random.nextInt(500, 50_000), 2));
                })
                .toList();
    }
}
