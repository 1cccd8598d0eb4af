package org.feedernet.files.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.feedernet.files.json.Json;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.LaneCargo;
import org.feedernet.model.design.LaneResult;
import org.feedernet.model.design.LaneService;
import org.feedernet.model.design.Leg;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;
import org.feedernet.sea.SeaPath;
import org.feedernet.sea.SeaRouter;
import org.jspecify.annotations.Nullable;

/** Ports as points and services as lines along their sea paths (RFC 7946). What has no position has a null geometry. */
public final class GeoJson {
    private final Case feederCase;
    private final Map<String, String> portOf;
    private final Map<List<String>, List<SeaPath>> paths;
    private final List<Feature> features = new ArrayList<>();

    record Collection(String type, List<Feature> features) {}

    record Feature(String type, @Nullable Geometry geometry, Map<String, Object> properties) {}

    record Geometry(String type, Object coordinates) {}

    private GeoJson(Case feederCase, List<Design> designs) {
        this.feederCase = feederCase;
        portOf = feederCase.terminals().stream().collect(Collectors.toMap(Terminal::terminal, Terminal::port));
        paths = SeaRouter.paths(feederCase, designs).stream()
                .collect(Collectors.groupingBy(path -> List.of(path.from(), path.to())));
    }

    public static String of(Case feederCase, Design design) {
        GeoJson map = new GeoJson(feederCase, List.of(design));
        map.addServices(design, Map.of());
        return map.withPorts();
    }

    /** Each service carries the start and the weeks of its period. */
    public static String of(Case feederCase, Plan plan) {
        GeoJson map = new GeoJson(
                feederCase, plan.periods().stream().map(Period::design).toList());
        plan.periods()
                .forEach(period -> map.addServices(
                        period.design(),
                        new TreeMap<>(Map.of("periodStart", period.start(), "weeks", period.weeks()))));
        return map.withPorts();
    }

    private void addServices(Design design, Map<String, Object> period) {
        int number = 0;
        for (Service service : design.services()) {
            Map<String, Object> properties = new LinkedHashMap<>(Map.of("kind", "service"));
            properties.putAll(period);
            properties.put("service", ++number);
            properties.put("shipType", service.shipType());
            properties.put("ships", service.ships());
            properties.put("hub", service.hub());
            properties.put("calls", service.calls());
            properties.put("nauticalMiles", service.nauticalMiles());
            properties.put("speedKnots", service.speedKnots());
            properties.put("utilisation", service.utilisation());
            properties.put("costUsd", service.costUsd());
            LaneCargo cargo = design.cargo();
            if (cargo != null) {
                LaneService laden = cargo.services().get(number - 1);
                properties.keySet().removeAll(List.of("hub", "calls"));
                properties.put("name", laden.name());
                properties.put("rotation", laden.rotation());
                properties.put("weeklyProfitUsd", laden.weeklyProfitUsd());
                addLegs(service, laden, cargo.lanes(), period);
            }
            List<List<double[]>> lines = service.legs().stream()
                    .flatMap(leg -> pathOf(leg).stream())
                    .flatMap(path -> cut(path.points()).stream())
                    .toList();
            features.add(new Feature(
                    "Feature", lines.isEmpty() ? null : new Geometry("MultiLineString", lines), properties));
        }
    }

    /** With lanes, each leg is a line too, with what is on board. */
    private void addLegs(Service service, LaneService laden, List<LaneResult> lanes, Map<String, Object> period) {
        for (int i = 0; i < laden.legs().size(); i++) {
            LaneService.Leg leg = laden.legs().get(i);
            Map<String, Object> properties = new LinkedHashMap<>(Map.of("kind", "leg"));
            properties.putAll(period);
            properties.put("name", laden.name());
            properties.put("from", leg.from());
            properties.put("to", leg.to());
            properties.put("via", leg.via());
            properties.put("loadTeu", leg.loadTeu());
            properties.put("capacityTeu", laden.capacityTeu());
            Optional.ofNullable(leg.slotUsd()).ifPresent(usd -> properties.put("slotUsd", usd));
            Map<String, Double> onBoard = new LinkedHashMap<>();
            leg.onBoard()
                    .forEach(cargo -> onBoard.merge(lanes.get(cargo.lane() - 1).key(), cargo.teu(), Double::sum));
            properties.put("onBoard", onBoard);
            features.add(new Feature(
                    "Feature",
                    pathOf(service.legs().get(i))
                            .map(path -> new Geometry("MultiLineString", cut(path.points())))
                            .orElse(null),
                    properties));
        }
    }

    /** Of the ways between its ports, the one whose passages differ least from its own. */
    private Optional<SeaPath> pathOf(Leg leg) {
        return paths
                .getOrDefault(
                        List.of(portOf.getOrDefault(leg.from(), ""), portOf.getOrDefault(leg.to(), "")), List.of())
                .stream()
                .min(Comparator.comparingLong(path -> path.via().size()
                        - 2 * path.via().stream().filter(leg.via()::contains).count()));
    }

    private String withPorts() {
        String hubPort = feederCase.find(Settings.HUB).map(portOf::get).orElse(null);
        for (Port port : feederCase.ports()) {
            Map<String, Object> properties = new LinkedHashMap<>(Map.of("kind", "port"));
            properties.put("port", port.port());
            Optional.ofNullable(port.unlocode()).ifPresent(code -> properties.put("unlocode", code));
            properties.put("hub", port.port().equals(hubPort));
            properties.put(
                    "terminals",
                    feederCase.terminals().stream()
                            .filter(terminal -> terminal.port().equals(port.port()))
                            .map(Terminal::terminal)
                            .toList());
            Double latitude = port.latitude();
            Double longitude = port.longitude();
            features.add(new Feature(
                    "Feature",
                    latitude == null || longitude == null ? null : new Geometry("Point", List.of(longitude, latitude)),
                    properties));
        }
        return Json.write(new Collection("FeatureCollection", features)) + "\n";
    }

    /** Section 3.1.9 of the RFC: a line is cut where it crosses longitude 180. */
    static List<List<double[]>> cut(List<double[]> points) {
        List<List<double[]>> lines = new ArrayList<>();
        List<double[]> line = new ArrayList<>();
        double[] before = points.get(0);
        for (double[] point : points) {
            double from = turn(before[0]);
            double to = turn(point[0]);
            if (from != to) {
                double meridian = (from + to) / 2;
                double latitude = before[1] + (point[1] - before[1]) * (meridian - before[0]) / (point[0] - before[0]);
                line.add(new double[] {meridian - from, latitude});
                lines.add(line);
                line = new ArrayList<>(List.of(new double[] {meridian - to, latitude}));
            }
            line.add(new double[] {point[0] - to, point[1]});
            before = point;
        }
        lines.add(line);
        return lines.stream().filter(part -> part.size() > 1).toList();
    }

    private static double turn(double longitude) {
        return 360.0 * Math.round(longitude / 360);
    }
}
