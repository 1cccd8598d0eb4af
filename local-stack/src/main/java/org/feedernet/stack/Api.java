package org.feedernet.stack;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A small client of a service's HTTP interface. */
@Deprecated
public final class Api {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(Duration.ofSeconds(2))
            .build();
    private static final Duration TIMEOUT = Duration.ofSeconds(40);

    private final String url;
    private final String key;

    public Api(String url, String key) {
        this.url = url;
        this.key = key;
    }

    /** An answer. Where none came, the status is 0 and the body says why. */
    public record Reply(int status, String body) {
        public boolean ok() {
            return status / 100 == 2;
        }

        /** The body of a successful answer. */
        public String require() {
            if (!ok()) {
                throw new StackException("the system answered " + status + ": " + body);
            }
            return body;
        }
    }

    public static boolean isReady(String url) {
        return new Api(url, "none").get("/q/health/ready").ok();
    }

    public Reply get(String path) {
        return send(request(path).header("Accept", path.equals("/q/metrics") ? "text/plain" : "*/*"));
    }

    public Reply send(String method, String path, String mediaType, String body) {
        return send(request(path)
                .header("Content-Type", mediaType)
                .method(method, HttpRequest.BodyPublishers.ofString(body)));
    }

    /** Stores a case from its tables, by file name. */
    public Reply putCase(String id, Map<String, String> tables) {
        return send(request("/api/v1/cases/" + id)
                .header("Content-Type", "application/zip")
                .PUT(HttpRequest.BodyPublishers.ofByteArray(zip(tables))));
    }

    /** The CSV files of a case folder, by name, in a map that may be changed. */
    public static Map<String, String> tables(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            Map<String, String> tables = new TreeMap<>();
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".csv")).toList()) {
                tables.put(file.getFileName().toString(), Files.readString(file));
            }
            return tables;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static byte[] zip(Map<String, String> tables) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> table : tables.entrySet()) {
                zip.putNextEntry(new ZipEntry(table.getKey()));
                zip.write(table.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + path)).timeout(TIMEOUT).header("Authorization", "Bearer " + key);
    }

    private static Reply send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.body());
        } catch (IOException failure) {
            return new Reply(0, failure.toString());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new StackException("interrupted");
        }
    }
}
