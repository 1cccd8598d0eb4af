package org.feedernet.files.doubts;

/** A way of getting a figure wrong, and what the figure must be multiplied by to undo it. */
enum Slip {
    DAY_FOR_HOUR("is it per day?", 1 / 24.0),
    HOUR_FOR_DAY("is it per hour?", 24),
    WEEK_FOR_DAY("is it per week?", 1 / 7.0),
    MONTH_FOR_DAY("is it per month?", 12 / 365.0),
    YEAR_FOR_DAY("is it per year?", 1 / 365.0),
    DAY_FOR_WEEK("is it per day?", 7),
    MONTH_FOR_WEEK("is it per month?", 7 * 12 / 365.0),
    YEAR_FOR_WEEK("is it per year?", 7 / 365.0),
    MINUTES_FOR_HOURS("is it in minutes?", 1 / 60.0),
    HOURS_FOR_DAYS("is it in hours?", 1 / 24.0),
    KILOMETRES("is it in kilometres?", 1 / 1.852),
    KILOMETRES_AN_HOUR("is it in kilometres an hour?", 1 / 1.852),
    FEET("is it in feet?", 0.3048),
    CENTIMETRES("is it in centimetres?", 0.01),
    KILOGRAMS("is it in kilograms?", 0.001),
    PER_KILOGRAM("is it per kilogram or litre?", 1000),
    PER_BARREL("is it per barrel?", 6.35),
    DEADWEIGHT("is it the deadweight in tons?", 1 / 13.0),
    PERCENT("is it a percentage?", 0.01),
    THOUSANDS("is it in thousands, or was a thousands mark read as a decimal one?", 1000),
    DECIMALS("was a decimal mark read as a thousands mark?", 0.001),
    DIGIT_MORE("has it a digit too many?", 0.1),
    TWO_DIGITS_MORE("has it lost its decimal mark?", 0.01),
    DIGIT_LESS("does it lack a digit?", 10);

    final String question;
    final double factor;

    Slip(String question, double factor) {
        this.question = question;
        this.factor = factor;
    }
}
