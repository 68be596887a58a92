package dev.undies.demo.orders;

import java.util.List;

/** What the shop sells, and where to. */
public final class Catalog {
    public record Product(String name, int cents) {}

    public record City(String name, String region) {}

    public static final List<Product> PRODUCTS = List.of(
            new Product("Merino base layer", 6900),
            new Product("Cotton briefs", 1450),
            new Product("Silk camisole", 4800),
            new Product("Wool socks", 1200),
            new Product("Linen pyjamas", 8900));

    public static final List<City> CITIES = List.of(
            new City("London", "Europe"),
            new City("Zürich", "Europe"),
            new City("Kraków", "Europe"),
            new City("Αθήνα", "Europe"),
            new City("Chicago", "Americas"),
            new City("São Paulo", "Americas"),
            new City("Montréal", "Americas"),
            new City("東京", "Asia Pacific"),
            new City("Sydney", "Asia Pacific"));

    private Catalog() {}
}
