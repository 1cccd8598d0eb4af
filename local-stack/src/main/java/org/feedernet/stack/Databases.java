package org.feedernet.stack;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A PostgreSQL server with a database for each service.
 *
 * @param url the JDBC URL of any database on it
 */
@Deprecated
public record Databases(String url, String user, String password) {
    static final String URL = "QUARKUS_DATASOURCE_JDBC_URL";
    static final String USER = "QUARKUS_DATASOURCE_USERNAME";
    static final String PASSWORD = "QUARKUS_DATASOURCE_PASSWORD";
    private static final Pattern PARTS = Pattern.compile("(jdbc:postgresql://[^/?]+)/[^?]*(\\?.*)?");

    /** The server that the usual Quarkus settings name, if they do. */
    public static Optional<Databases> of(Map<String, String> environment) {
        return Optional.ofNullable(environment.get(URL))
                .filter(url -> !url.isBlank())
                .map(url ->
                        new Databases(url, environment.getOrDefault(USER, ""), environment.getOrDefault(PASSWORD, "")));
    }

    public Connection connect(Part service) throws SQLException {
        return DriverManager.getConnection(url(service), user, password);
    }

    String url(Part service) {
        Matcher parts = PARTS.matcher(url);
        if (!parts.matches()) {
            throw new StackException(URL + " must look like jdbc:postgresql://HOST:PORT/DATABASE");
        }
        return parts.group(1) + "/" + service.database() + Objects.requireNonNullElse(parts.group(2), "");
    }

    Map<String, String> environment() {
        return Map.of(URL, url, USER, user, PASSWORD, password);
    }

    boolean answers() {
        try (Connection connection = DriverManager.getConnection(url, user, password)) {
            return connection.isValid(2);
        } catch (SQLException notYet) {
            return false;
        }
    }

    /** Creates those of the services' databases that are missing. */
    public void create() {
        try (Connection connection = DriverManager.getConnection(url, user, password);
                Statement statement = connection.createStatement()) {
            for (Part service : Part.SERVICES) {
                try (ResultSet found = statement.executeQuery(
                        "select 1 from pg_database where datname = '" + service.database() + "'")) {
                    if (!found.next()) {
                        statement.execute("create database " + service.database());
                    }
                }
            }
        } catch (SQLException failure) {
            throw new StackException(
                    "PostgreSQL at " + url.replaceFirst("\\?.*", "")
                            + " must be reachable, and have or let this user create the databases "
                            + Part.SERVICES.stream().map(Part::database).collect(Collectors.joining(", ")),
                    failure);
        }
    }

    @Override
    public String toString() {
        return user + " at " + url.replaceFirst("\\?.*", "");
    }
}
