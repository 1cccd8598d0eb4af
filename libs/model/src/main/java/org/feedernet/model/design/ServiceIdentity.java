package org.feedernet.model.design;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.feedernet.model.Internal;

/** What makes a service the same for its customers: its ship type and its cycle of calls. Ships, speed and cargo may differ. */
@Internal
public record ServiceIdentity(String shipType, List<String> cycle) {

    public static ServiceIdentity of(Service service) {
        return new ServiceIdentity(service.shipType(), service.cycle());
    }

    /** The published code of each service. Equal services, such as parallel shuttles, are told apart by a suffix. */
    public static List<String> codes(List<Service> services) {
        Map<String, Integer> seen = new HashMap<>();
        List<String> codes = new ArrayList<>();
        for (Service service : services) {
            String code = of(service).code();
            int copy = seen.merge(code, 1, Integer::sum);
            codes.add(copy == 1 ? code : code + "-" + Integer.toString(copy, 36).toUpperCase(Locale.ROOT));
        }
        return codes;
    }

    /** Where this one's first call is in the other's cycle, if both are the same service. */
    public OptionalInt placeIn(ServiceIdentity other) {
        int place = shipType.equals(other.shipType) && cycle.size() == other.cycle.size()
                ? Collections.indexOfSubList(
                        Stream.concat(other.cycle.stream(), other.cycle.stream())
                                .toList(),
                        cycle)
                : -1;
        return place < 0 ? OptionalInt.empty() : OptionalInt.of(place);
    }

    private String code() {
        String outline = String.join("\n", cycle.get(0), shipType, String.join("\n", cycle.subList(1, cycle.size())));
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(outline.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().withUpperCase().formatHex(hash, 0, 4);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
