package org.feedernet.model.cases;

/**
 * A row of {@code berth-windows}: a weekly stretch of the port's local time in which a call may begin.
 *
 * @param day {@code Mon} to {@code Sun}
 * @param from such as {@code 06:00}
 * @param to up to {@code 24:00}. A time before {@code from} is on the next day
 */
public record BerthWindow(String terminal, String day, String from, String to) {}
