package org.feedernet.stack;

import java.util.stream.Stream;

/** One scrape of a service, in Prometheus's text format. */
@Deprecated
public record Metrics(String text) {
    public static Metrics of(String serviceUrl) {
        return new Metrics(new Api(serviceUrl, "none").get("/q/metrics").require());
    }

    /** The sum over the series of a metric whose labels contain all the given texts. */
    public double sum(String name, String... labels) {
        return text.lines()
                .filter(line -> line.startsWith(name + "{") || line.startsWith(name + " "))
                .filter(line -> Stream.of(labels).allMatch(line::contains))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }
}
