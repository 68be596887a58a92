package dev.undies.demo.orders;

import dev.undies.data.Rows;

/** The model of "orders/list". Undies fills it from the controller's attributes, by name. */
record OrderList(String title, int limit, Rows<Order> orders) {}
