package org.feedernet.stack;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Finds free TCP ports. */
@Deprecated
public final class Ports {
    static final String LOOPBACK = "127.0.0.1";
    /** Below the range of outgoing connections, one of which could take the port while its server restarts. */
    private static final int FIRST = 20_000;

    private static final int LAST = 32_000;
    private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

    private Ports() {}

    public static int free() {
        return ThreadLocalRandom.current()
                .ints(1000, FIRST, LAST)
                .filter(port -> isFree(LOOPBACK, port) && GIVEN.add(port))
                .findFirst()
                .orElseThrow(() -> new StackException("there is no free port from " + FIRST + " to " + LAST));
    }

    static boolean isFree(String host, int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
            return true;
        } catch (IOException busy) {
            return false;
        }
    }
}
