package dev.undies.sheet.choice;

/** The icons of a conditional format; the number says how many. */
public enum IconSet {
    ARROWS_3,
    ARROWS_GRAY_3,
    FLAGS_3,
    TRAFFIC_LIGHTS_3,
    TRAFFIC_LIGHTS_RIMMED_3,
    SIGNS_3,
    SYMBOLS_CIRCLED_3,
    SYMBOLS_3,
    ARROWS_4,
    ARROWS_GRAY_4,
    RED_TO_BLACK_4,
    RATING_4,
    TRAFFIC_LIGHTS_4,
    ARROWS_5,
    ARROWS_GRAY_5,
    RATING_5,
    QUARTERS_5
}
