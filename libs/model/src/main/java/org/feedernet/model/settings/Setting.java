package org.feedernet.model.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.feedernet.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One row that a case's settings table may hold. */
public final class Setting<T> {
    private final String key;
    private final @Nullable String defaultText;
    private final @Nullable String defaultWithOverflowPrice;
    private final Function<String, T> parser;
    private final String meaning;

    Setting(
            String key,
            @Nullable String defaultText,
            @Nullable String defaultWithOverflowPrice,
            Function<String, T> parser,
            String meaning) {
        this.key = key;
        this.defaultWithOverflowPrice = defaultWithOverflowPrice;
        this.defaultText = defaultText;
        this.parser = parser;
        this.meaning = meaning;
    }

    public String key() {
        return key;
    }

    public Optional<String> defaultText() {
        return Optional.ofNullable(defaultText);
    }

    public String meaning() {
        return meaning;
    }

    /** The values to choose from; empty where the setting is not one of a list. */
    public List<String> choices() {
        return parser instanceof Values.OneOf<?> list ? list.labels() : List.of();
    }

    /** The typed value; a value that is not valid is refused with the valid ones. */
    public T parse(String text) {
        try {
            return parser.apply(text.strip());
        } catch (IllegalArgumentException refusal) {
            throw new InvalidInputException(key + " is \"" + text + "\", but must be " + refusal.getMessage());
        }
    }

    /** The given value, or the default where it is absent or blank. */
    public Optional<T> in(Map<String, String> settings) {
        return in(settings, false);
    }

    /** The same in a case that may have lanes. */
    public Optional<T> in(Map<String, String> settings, boolean lanes) {
        return Optional.ofNullable(settings.get(key))
                .filter(text -> !text.isBlank())
                .or(() -> defaultIn(settings, lanes))
                .map(this::parse);
    }

    /** The default beside these settings: an overflow price brings defaults of its own, which lanes have too. */
    public Optional<String> defaultIn(Map<String, String> settings, boolean lanes) {
        boolean priced = lanes
                || !settings.getOrDefault(Settings.OVERFLOW_USD_PER_TEU.key(), "")
                        .isBlank();
        return Optional.ofNullable(priced ? defaultWithOverflowPrice : defaultText);
    }

    @Override
    public String toString() {
        return key;
    }
}
