package org.feedernet.files.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.design.Cii;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.LimitUse;
import org.feedernet.model.design.Service;
import org.jspecify.annotations.Nullable;

/** What fills each service's ships, the passages that they pay for, and their CII. A design without any of these gets no table. */
final class ShipReport {
    private ShipReport() {}

    /** The sheets {@code limits} and {@code cii}. */
    static List<Grid> grids(List<Service> services) {
        List<List<@Nullable Object>> limits = new ArrayList<>();
        List<List<@Nullable Object>> ratings = new ArrayList<>();
        for (int i = 0; i < services.size(); i++) {
            Service service = services.get(i);
            for (LimitUse use : hasFurtherLimits(services) ? service.limits() : List.<LimitUse>of()) {
                limits.add(Grid.row(
                        i + 1,
                        service.name(),
                        use.limit(),
                        use.unit(),
                        use.peak(),
                        use.capacity(),
                        use.utilisation(),
                        use.after(),
                        use.limit().equals(service.bindingLimit())));
            }
            Cii cii = service.cii();
            if (cii != null) {
                for (Cii.Rating year : cii.years()) {
                    ratings.add(Grid.row(
                            i + 1,
                            service.name(),
                            service.shipType(),
                            year.year(),
                            cii.attained(),
                            year.required(),
                            year.rating()));
                }
            }
        }
        return Stream.of(
                        new Grid(
                                "limits",
                                List.of(
                                        "service",
                                        "name",
                                        "limit",
                                        "unit",
                                        "peak",
                                        "capacity",
                                        "utilisation",
                                        "after",
                                        "binds"),
                                limits),
                        new Grid(
                                "cii",
                                List.of("service", "name", "ship_type", "year", "attained", "required", "rating"),
                                ratings))
                .filter(grid -> !grid.rows().isEmpty())
                .toList();
    }

    /** For the terminal, each table after a blank line. */
    static String text(Design design) {
        List<Service> services = design.services();
        List<List<@Nullable Object>> limits = new ArrayList<>();
        List<List<@Nullable Object>> passages = new ArrayList<>();
        List<List<@Nullable Object>> ratings = new ArrayList<>();
        for (Service service : services) {
            if (hasFurtherLimits(services)) {
                limits.add(Grid.row(
                        service.name(),
                        service.bindingLimit(),
                        service.limits().stream()
                                .map(use -> Summary.format("%s %.0f%%", use.limit(), 100 * use.utilisation()))
                                .collect(Collectors.joining(", "))));
            }
            String via = service.legs().stream()
                    .filter(leg -> !leg.via().isEmpty())
                    .map(leg -> String.join(" + ", leg.via()) + " to " + leg.to())
                    .collect(Collectors.joining(", "));
            if (!via.isEmpty() && design.costs().passageFeesUsd() > 0) {
                passages.add(Grid.row(service.name(), via));
            }
            Cii cii = service.cii();
            if (cii != null) {
                ratings.add(Grid.row(
                        service.name(),
                        cii.attained(),
                        cii.years().stream()
                                .map(year -> year.year() + " " + year.rating())
                                .collect(Collectors.joining(", "))));
            }
        }
        return Stream.of(
                        new Grid("limits", List.of("service", "fullest_in", "on_the_fullest_leg"), limits),
                        new Grid("passages", List.of("service", "by_way_of"), passages),
                        new Grid("cii", List.of("service", "cii", "rating"), ratings))
                .filter(grid -> !grid.rows().isEmpty())
                .map(grid -> "\n" + grid.text())
                .collect(Collectors.joining());
    }

    private static boolean hasFurtherLimits(List<Service> services) {
        return services.stream().anyMatch(service -> service.limits().size() > 1);
    }
}
