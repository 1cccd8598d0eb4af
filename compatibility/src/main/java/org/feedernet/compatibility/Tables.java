package org.feedernet.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.feedernet.files.output.Grid;
import org.feedernet.files.output.Report;
import org.feedernet.files.table.Column;
import org.feedernet.messaging.Envelope;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;

/** Describes the columns of the tables that users send, and of the reports that they get. */
final class Tables {
    private static final String SAMPLE_PLAN =
            "libs/messaging/src/test/resources/events/feedernet.network-designed.v1.json";

    private Tables() {}

    static void describe(Product product, Outline interfaces) throws IOException {
        Class<?> caseTables = Product.type("files.cases.CaseTable");
        for (Object table : caseTables.getEnumConstants()) {
            describeColumns(
                    Product.field(caseTables, "columns", table),
                    interfaces.section("case table " + Settings.label((Enum<?>) table)));
        }
        describeColumns(constant("forecast.bookings.BookingTable", "COLUMNS"), interfaces.section("table bookings"));
        describeColumns(constant("files.cases.DesignReader", "COLUMNS"), interfaces.section("table design"));
        describeColumns(constant("files.routing.RoutingTables", "PORTS"), interfaces.section("routing table ports"));
        describeColumns(constant("files.routing.RoutingTables", "SETTINGS"), interfaces.section("routing settings"));

        Plan plan = Objects.requireNonNull(
                Envelope.parse(Files.readAllBytes(product.root().resolve(SAMPLE_PLAN)))
                        .dataAs(NetworkDesigned.class)
                        .plan());
        describeReport("plan", Report.of(plan), interfaces);
        describeReport("design", Report.of(plan.periods().get(0).design()), interfaces);
    }

    private static Object constant(String type, String name) {
        return Product.field(Product.type(type), name, null);
    }

    private static void describeColumns(Object columns, Set<String> lines) {
        for (Object listed : (List<?>) columns) {
            Column column = (Column) listed;
            String name = "column " + column.name();
            lines.add(name + " (" + column.kind().name().toLowerCase(Locale.ROOT) + ")");
            column.aliases().forEach(alias -> lines.add(name + " headed \"" + alias + "\""));
            if (column.required()) {
                lines.add(Interfaces.REQUIRES + name);
            }
        }
    }

    private static void describeReport(String subject, List<Grid> grids, Outline interfaces) {
        for (Grid grid : grids) {
            Set<String> lines = interfaces.section(subject + " report " + grid.name());
            grid.headers().forEach(header -> lines.add("column " + header));
        }
    }
}
