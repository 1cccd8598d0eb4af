package org.feedernet.model.fuel;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.settings.Settings;

/** The constants of {@code fuel-rules.tsv} as they stand in one year. */
public record FuelRules(int year) {
    /** The rules of earlier years are not kept: a case of that time asks what today's would cost it. */
    private static final int FIRST_YEAR = 2025;

    private static final Map<String, List<Row>> ROWS = read();

    private record Row(int firstYear, int lastYear, String value) {}

    /** Those of {@code fuel_rules_year}, or else of the year in which the season starts. */
    public static FuelRules of(Case feederCase) {
        int year = feederCase
                .find(Settings.FUEL_RULES_YEAR)
                .or(() -> feederCase.find(Settings.SEASON_START).map(LocalDate::getYear))
                .orElse(FIRST_YEAR);
        return new FuelRules(Math.max(FIRST_YEAR, year));
    }

    /** Whether a ship is large enough for emissions trading, FuelEU and a CII rating. */
    boolean covers(ShipType ship) {
        Double tonnage = ship.grossTonnage();
        return tonnage == null || tonnage >= number("least_gross_tonnage");
    }

    /** Each as longitudes and latitudes in turn. */
    public List<double[]> sulphurAreas() {
        return values("sulphur_area").stream().map(FuelRules::parsed).toList();
    }

    double number(String name) {
        return Double.parseDouble(text(name));
    }

    double[] numbers(String name) {
        return parsed(text(name));
    }

    String text(String name) {
        return values(name).get(0);
    }

    boolean has(String name) {
        return !values(name).isEmpty();
    }

    private List<String> values(String name) {
        List<String> values = new ArrayList<>();
        for (Row row : Objects.requireNonNull(ROWS.get(name), name)) {
            if (row.firstYear() <= year && year <= row.lastYear()) {
                values.add(row.value());
            }
        }
        return values;
    }

    private static double[] parsed(String numbers) {
        return List.of(numbers.split("[; ]+")).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static Map<String, List<Row>> read() {
        Map<String, List<Row>> rows = new HashMap<>();
        try (InputStream file = Objects.requireNonNull(FuelRules.class.getResourceAsStream("fuel-rules.tsv"))) {
            for (String line : new String(file.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                String[] cells = line.split("\t", -1);
                if (!line.isBlank() && !line.startsWith("#")) {
                    rows.computeIfAbsent(cells[0], name -> new ArrayList<>())
                            .add(new Row(
                                    cells[1].isEmpty() ? 0 : Integer.parseInt(cells[1]),
                                    cells[2].isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(cells[2]),
                                    cells[3]));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return rows;
    }
}
