package org.feedernet.benchmarks.bookings;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A blocking HTTP client, which takes less of the two cores from the system under test than an asynchronous one. */
record Client(String url, String key) {
    private static final int TIMEOUT_MILLIS = 60_000;

    /** The status of a GET, or of a POST where there is a body; 0 where no answer came. */
    int send(String path, @Nullable String json) {
        try {
            HttpURLConnection http = (HttpURLConnection) URI.create(url + path).toURL().openConnection(Proxy.NO_PROXY);
            http.setReadTimeout(TIMEOUT_MILLIS);
            http.setRequestProperty("Authorization", "Bearer " + key);
            http.setRequestProperty("Accept", "application/json");
            if (json != null) {
                http.setDoOutput(true);
                http.setRequestProperty("Content-Type", "application/json");
                http.getOutputStream().write(json.getBytes(StandardCharsets.UTF_8));
            }
            int status = http.getResponseCode();
            try (InputStream body = status < 400 ? http.getInputStream() : http.getErrorStream()) {
                if (body != null) {
                    body.transferTo(OutputStream.nullOutputStream());
                }
            }
            return status;
        } catch (IOException unanswered) {
            return 0;
        }
    }
}
