package org.feedernet.optimizer.inputs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Settings as a request gives them, to be laid over the case's own. */
public final class GivenSettings {
    private GivenSettings() {}

    /** A null value puts a setting back to its default. */
    public static Map<String, String> of(
            @Nullable Map<String, @Nullable String> given, @Nullable Double timeLimitSeconds) {
        Map<String, String> settings = new LinkedHashMap<>();
        if (given != null) {
            given.forEach(
                    (key, value) -> settings.put(Settings.named(key).key(), Objects.requireNonNullElse(value, "")));
        }
        if (timeLimitSeconds != null) {
            settings.put(Settings.TIME_LIMIT_SECONDS.key(), timeLimitSeconds.toString());
        }
        return settings;
    }
}
