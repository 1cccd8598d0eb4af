package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Port;
import org.feedernet.model.design.Design;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to draw designs on a map, without any tile server.
 *
 * @param ports those that have coordinates
 * @param terminals the port of each terminal
 * @param paths two ports have several where services take different ways; a leg takes the one nearest to its miles
 * @param extent the area that {@code land} covers; null when no port has coordinates
 * @param land rings of longitudes and latitudes in turn, to be filled by the even-odd rule
 */
public record SeaMap(
        List<Place> ports,
        Map<String, String> terminals,
        List<SeaPath> paths,
        @Nullable Extent extent,
        List<float[]> land) {
    /** A port. In a case that spans the 180th meridian, longitudes run on past ±180°. */
    public record Place(String port, double longitude, double latitude) {}

    /** A box, in degrees. */
    public record Extent(double west, double south, double east, double north) {
        Extent padded(double degrees) {
            double sideways = Math.min(1.6 * degrees, Math.max(0, (360 - east + west) / 2));
            return new Extent(
                    west - sideways, Math.max(-80, south - degrees), east + sideways, Math.min(84, north + degrees));
        }

        boolean contains(double lon, double lat) {
            return lon >= west && lon <= east && lat >= south && lat <= north;
        }
    }

    public static SeaMap of(Case feederCase, Collection<Design> designs) {
        Map<String, String> terminals = SeaRouter.portsOfTerminals(feederCase);
        List<Place> places = new ArrayList<>();
        for (Port port : feederCase.ports()) {
            Navigator.position(port)
                    .ifPresent(at -> places.add(new Place(
                            port.port(),
                            places.isEmpty()
                                    ? at.lon()
                                    : Point.near(at.lon(), places.get(0).longitude()),
                            at.lat())));
        }
        if (places.isEmpty()) {
            return new SeaMap(places, terminals, List.of(), null, List.of());
        }
        List<SeaPath> paths = SeaRouter.paths(feederCase, designs);
        DoubleSummaryStatistics lons =
                places.stream().mapToDouble(Place::longitude).summaryStatistics();
        DoubleSummaryStatistics lats = DoubleStream.concat(
                        places.stream().mapToDouble(Place::latitude),
                        paths.stream().flatMap(path -> path.points().stream()).mapToDouble(point -> point[1]))
                .summaryStatistics();
        Extent sailed = new Extent(lons.getMin(), lats.getMin(), lons.getMax(), lats.getMax());
        double span = Math.max(3, Math.max(sailed.east() - sailed.west(), sailed.north() - sailed.south()));
        Extent extent = sailed.padded(span);
        return new SeaMap(
                places, terminals, paths, extent, Coastline.within(extent, sailed.padded(span / 8), span / 1500));
    }
}
