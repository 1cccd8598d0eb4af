package org.feedernet.benchmarks.bookings;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** HTTP/1.1 with a socket for each thread. It shares two cores with the system, and the JDK's clients would take half of one. */
final class Client {
    private static final int TIMEOUT_MILLIS = 60_000;

    private final URI server;
    private final String headers;
    private final ThreadLocal<Connection> connections = new ThreadLocal<>();

    private record Connection(InputStream in, OutputStream out) {}

    Client(String url, String key) {
        server = URI.create(url);
        headers = " HTTP/1.1\r\nHost: " + server.getAuthority() + "\r\nAuthorization: Bearer " + key + "\r\n";
    }

    /** The status of a GET, or of a POST where there is a body, which must be ASCII; 0 where no answer came. */
    int send(String path, @Nullable String json) {
        String request = json == null
                ? "GET " + path + headers + "\r\n"
                : "POST " + path + headers + "Content-Type: application/json\r\nContent-Length: " + json.length()
                        + "\r\n\r\n" + json;
        try {
            if (connections.get() == null) {
                Socket socket = new Socket(Proxy.NO_PROXY);
                socket.connect(new InetSocketAddress(server.getHost(), server.getPort()));
                socket.setSoTimeout(TIMEOUT_MILLIS);
                socket.setTcpNoDelay(true);
                connections.set(new Connection(
                        new BufferedInputStream(socket.getInputStream(), 1 << 16), socket.getOutputStream()));
            }
            connections.get().out().write(request.getBytes(StandardCharsets.US_ASCII));
            return answer(connections.get().in());
        } catch (IOException unanswered) {
            connections.remove();
            return 0;
        }
    }

    private static int answer(InputStream in) throws IOException {
        int status = Integer.parseInt(line(in).substring(9, 12));
        int length = 0;
        boolean chunked = false;
        for (String header = line(in); !header.isEmpty(); header = line(in)) {
            String lower = header.toLowerCase(Locale.ROOT);
            chunked |= lower.equals("transfer-encoding: chunked");
            length = lower.startsWith("content-length: ")
                    ? Integer.parseInt(lower.substring(lower.indexOf(' ') + 1))
                    : length;
        }
        in.skipNBytes(length);
        while (chunked) {
            length = Integer.parseInt(line(in), 16);
            in.skipNBytes(length + 2L);
            chunked = length > 0;
        }
        return status;
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
