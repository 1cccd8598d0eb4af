package org.feedernet.sea;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.feedernet.model.Internal;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Countries;
import org.feedernet.model.cases.Position;
import org.jspecify.annotations.Nullable;

/** Where the world's ports and coastal towns lie. {@code GazetteerPacker} wrote the two lists; each is loaded when first needed. */
@Internal
public final class Gazetteer {
    /** A town this near to a port of the same name is that port. */
    private static final double SAME_PLACE_MILES = 30;

    /**
     * A port, or a town on the coast.
     *
     * @param country its ISO 3166 code
     * @param unlocode null for a town
     */
    public record Place(
            String name, String country, @Nullable String unlocode, Position position) {
        /** For example {@code Tripoli (Libya, LYTIP)}. */
        @Override
        public String toString() {
            return name + " (" + Countries.name(country) + ", " + Objects.requireNonNullElse(unlocode, position) + ")";
        }
    }

    private Gazetteer() {}

    public static List<Place> ports() {
        return List.copyOf(Ports.LIST.places);
    }

    public static Optional<Place> withCode(String unlocode) {
        return Optional.ofNullable(Ports.LIST.byCode.get(unlocode));
    }

    /** In any case, spacing and accents. */
    public static List<Place> portsNamed(String name) {
        return distinct(Ports.LIST.named(name));
    }

    /** The ports of that name, then the coastal towns. */
    public static List<Place> named(String name) {
        List<Place> places = new ArrayList<>(Ports.LIST.named(name));
        places.addAll(Towns.LIST.named(name));
        return distinct(places);
    }

    /** Whether both lists have the port at the same place; a few that are in the first alone are misplaced. */
    public static boolean confirmed(Place port) {
        return Towns.LIST.named(port.name()).stream()
                .anyMatch(town -> town.position().milesTo(port.position()) <= SAME_PLACE_MILES);
    }

    /** Whether a port or town of the country lies within so many miles. True for a country of which none is known. */
    public static boolean near(String country, Position position, double miles) {
        List<String> lands = Countries.withTerritories(country);
        return lands.stream().anyMatch(land -> position.milesToNearest(Ports.LIST.in(land)) <= miles)
                || Towns.LIST.in(country).isEmpty()
                || lands.stream().anyMatch(land -> position.milesToNearest(Towns.LIST.in(land)) <= miles);
    }

    private static List<Place> distinct(List<Place> places) {
        List<Place> kept = new ArrayList<>();
        for (Place place : places) {
            if (kept.stream().allMatch(other -> other.position().milesTo(place.position()) > SAME_PLACE_MILES)) {
                kept.add(place);
            }
        }
        return kept;
    }

    private static final class Ports {
        static final Listing LIST = new Listing("ports.tsv.gz");
    }

    private static final class Towns {
        static final Listing LIST = new Listing("towns.tsv.gz");
    }

    /** Lines of a UN/LOCODE or a country, a latitude, a longitude and names. A line without a name only marks its country. */
    private static final class Listing {
        private final List<Place> places = new ArrayList<>();
        private final Map<String, Place> byCode = new HashMap<>();
        private final Map<String, List<Place>> byName = new HashMap<>();
        private final Map<String, List<Position>> byCountry = new HashMap<>();

        Listing(String resource) {
            try (InputStream in = new GZIPInputStream(
                    Objects.requireNonNull(Gazetteer.class.getResourceAsStream(resource), resource))) {
                new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().forEach(line -> add(line.split("\t")));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        private void add(String[] fields) {
            String country = fields[0].substring(0, 2);
            Position position = new Position(Double.parseDouble(fields[1]), Double.parseDouble(fields[2]));
            byCountry.computeIfAbsent(country, first -> new ArrayList<>()).add(position);
            if (fields.length > 3) {
                Place place = new Place(fields[3], country, fields[0].length() > 2 ? fields[0] : null, position);
                places.add(place);
                if (place.unlocode() != null) {
                    byCode.put(place.unlocode(), place);
                }
                for (int i = 3; i < fields.length; i++) {
                    byName.computeIfAbsent(key(fields[i]), first -> new ArrayList<>(1))
                            .add(place);
                }
            }
        }

        List<Place> named(String name) {
            return byName.getOrDefault(key(name), List.of());
        }

        List<Position> in(String country) {
            return byCountry.getOrDefault(country, List.of());
        }

        /** UN/LOCODE writes the letters that have no accent to drop as their nearest plain ones: Kobenhavn. */
        private static String key(String name) {
            return Spelling.fold(name.startsWith("St ") || name.startsWith("St. ") ? "Saint" + name.substring(2) : name)
                    .replace('ø', 'o')
                    .replace('ł', 'l')
                    .replace('đ', 'd')
                    .replace('ð', 'd');
        }
    }
}
