package org.feedernet.system.operations;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.feedernet.files.json.Json;
import org.feedernet.stack.Api;
import org.feedernet.stack.Part;
import org.feedernet.system.TheSystem;

/** What a system holds, read through its API or straight from a service's database. */
final class Rows {
    private Rows() {}

    /** Every item of a list, over all its pages. */
    static List<JsonNode> all(Api api, String path) {
        List<JsonNode> items = new ArrayList<>();
        String first = path + (path.contains("?") ? "&" : "?") + "limit=1000";
        for (String next = first; next != null; ) {
            JsonNode page = Json.read(api.get(next).require(), JsonNode.class);
            page.path("items").forEach(items::add);
            next = page.hasNonNull("nextCursor")
                    ? first + "&cursor=" + page.path("nextCursor").asText()
                    : null;
        }
        return items;
    }

    /** Runs a statement on the shared system, and returns the first column of its result, if it has one. */
    static List<String> sql(Part service, String statement) throws SQLException {
        try (Connection connection = TheSystem.stack().wiring().databases().connect(service);
                Statement query = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            if (query.execute(statement)) {
                for (ResultSet rows = query.getResultSet(); rows.next(); ) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        }
    }
}
