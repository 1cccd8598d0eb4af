package org.feedernet.gateway.forwarding;

import io.vertx.core.buffer.Buffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.feedernet.gateway.access.Secrets;

/** The SHA-256 of a body that arrives in pieces. */
final class BodyHash {
    private final MessageDigest digest = Secrets.sha256();

    void add(Buffer chunk) {
        digest.update(chunk.getBytes());
    }

    /** Call it once. */
    String text() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
