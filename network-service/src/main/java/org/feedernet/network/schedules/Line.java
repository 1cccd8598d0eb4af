package org.feedernet.network.schedules;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Service;

/** A service as customers know it. Its code follows from its hub, ship type and calls alone, so it lasts as long as they do. */
public record Line(String code, Service service) {
    /** Equal services of one design, such as parallel shuttles, are told apart by a suffix. */
    static List<Line> of(Design design) {
        Map<String, Integer> seen = new HashMap<>();
        List<Line> lines = new ArrayList<>();
        for (Service service : design.services()) {
            String code = fingerprint(service);
            int copy = seen.merge(code, 1, Integer::sum);
            lines.add(new Line(
                    copy == 1 ? code : code + "-" + Integer.toString(copy, 36).toUpperCase(Locale.ROOT), service));
        }
        return lines;
    }

    public String name() {
        return service.hub() + " - " + String.join(" - ", service.calls());
    }

    private static String fingerprint(Service service) {
        String outline = String.join("\n", service.hub(), service.shipType(), String.join("\n", service.calls()));
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(outline.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().withUpperCase().formatHex(hash, 0, 4);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
