package org.feedernet.forecast.bookings;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.WeeklyVolume;

/**
 * Shares out the bookings that name only a port among its terminals. They first fill what the forecast expects beyond
 * each terminal's own bookings, so the port's demand rises only by what its bookings exceed its whole forecast.
 */
final class PortFloor {
    private PortFloor() {}

    /** The floor of each terminal that has one, for one port in one week. */
    static List<WeeklyVolume> of(List<String> terminals, List<BookedCargo.BookedWeek> booked, Demand forecast) {
        double[] imports = shared(
                terminals,
                booked,
                BookedCargo.BookedWeek::importTeu,
                BookedCargo.BookedWeek::portWideImportTeu,
                terminal -> forecast.at(terminal).importTeu());
        double[] exports = shared(
                terminals,
                booked,
                BookedCargo.BookedWeek::exportTeu,
                BookedCargo.BookedWeek::portWideExportTeu,
                terminal -> forecast.at(terminal).exportTeu());
        return IntStream.range(0, terminals.size())
                .filter(i -> imports[i] > 0 || exports[i] > 0)
                .mapToObj(i -> new WeeklyVolume(booked.get(0).weekStart(), terminals.get(i), imports[i], exports[i]))
                .toList();
    }

    private static double[] shared(
            List<String> terminals,
            List<BookedCargo.BookedWeek> booked,
            ToDoubleFunction<BookedCargo.BookedWeek> teu,
            ToDoubleFunction<BookedCargo.BookedWeek> portWideTeu,
            ToDoubleFunction<String> forecastTeu) {
        double[] floors = new double[terminals.size()];
        booked.forEach(week -> floors[terminals.indexOf(week.terminal())] +=
                teu.applyAsDouble(week) - portWideTeu.applyAsDouble(week));
        double[] forecast = terminals.stream().mapToDouble(forecastTeu).toArray();
        double[] room = IntStream.range(0, floors.length)
                .mapToDouble(i -> Math.max(0, forecast[i] - floors[i]))
                .toArray();
        double portWide = booked.stream().mapToDouble(portWideTeu).sum();
        double foreseen = Math.min(portWide, DoubleStream.of(room).sum());
        spread(foreseen, room, floors);
        spread(portWide - foreseen, forecast, floors);
        return floors;
    }

    /** In proportion to the weights; without any, to the first terminal. */
    private static void spread(double teu, double[] weights, double[] floors) {
        double total = DoubleStream.of(weights).sum();
        for (int i = 0; i < floors.length; i++) {
            floors[i] += total > 0 ? teu * weights[i] / total : i == 0 ? teu : 0;
        }
    }
}
