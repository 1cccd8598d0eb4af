package org.feedernet.http;

import jakarta.ws.rs.QueryParam;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * The {@code limit} and {@code cursor} of a list, taken as a {@code @BeanParam}. Fetch {@link #fetchSize} rows whose
 * key is above {@link #afterNumber} or {@link #afterText}, and hand them to {@link #page}.
 */
@Deprecated
public class PageRequest {
    public static final int DEFAULT_LIMIT = 100;
    public static final int MAX_LIMIT = 1000;

    @QueryParam("limit")
    @Parameter(description = "Items on a page, 1 to 1000; 100 unless given")
    public @Nullable String limit;

    @QueryParam("cursor")
    @Parameter(description = "The nextCursor of the page before")
    public @Nullable String cursor;

    public int size() {
        if (limit == null) {
            return DEFAULT_LIMIT;
        }
        if (!limit.matches("0*[1-9][0-9]{0,8}")) {
            throw ProblemException.badRequest("limit must be a whole number from 1 to " + MAX_LIMIT + ".");
        }
        return Math.min(Integer.parseInt(limit), MAX_LIMIT);
    }

    /** One more than the page holds, which tells whether another page follows. */
    public int fetchSize() {
        return size() + 1;
    }

    /** The key of the last item of the page before, or the empty string. */
    public String afterText() {
        try {
            return cursor == null ? "" : new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw badCursor();
        }
    }

    /** The key of the last item of the page before, or 0. */
    public long afterNumber() {
        String key = afterText();
        if (!key.matches("[0-9]{0,18}")) {
            throw badCursor();
        }
        return key.isEmpty() ? 0 : Long.parseLong(key);
    }

    public <T> Page<T> page(List<T> fetched, Function<? super T, ?> key) {
        if (fetched.size() <= size()) {
            return new Page<>(fetched, null);
        }
        List<T> items = fetched.subList(0, size());
        return new Page<>(items, cursorOf(key.apply(items.get(items.size() - 1))));
    }

    /** Pages a list that is held whole, by position. */
    public <T> Page<T> slice(List<T> all) {
        int from = (int) Math.min(afterNumber(), all.size());
        int to = Math.min(from + size(), all.size());
        return new Page<>(all.subList(from, to), to < all.size() ? cursorOf(to) : null);
    }

    private static String cursorOf(Object key) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(key.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static ProblemException badCursor() {
        return ProblemException.badRequest("cursor is not one this list gave out. Leave it out to start again.");
    }
}
