package org.feedernet.cli.plan;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feedernet.files.json.Json;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Reads a plan that was written as JSON, by {@code plan} or as a version from the API. */
final class PlanFile {
    private static final String CURE = "; give a plan written with --out FILE.json";
    private static final long MAX_BYTES = 256L << 20;

    private final Path file;

    private PlanFile(Path file) {
        this.file = file;
    }

    static Plan read(Path file) {
        return new PlanFile(file).read();
    }

    private Plan read() {
        Plan plan;
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw refusal(null, "this is larger than any plan");
            }
            plan = Json.parse(file.toString(), Files.readString(file).replace("\ufeff", ""), Plan.class);
        } catch (IOException unreadable) {
            throw refusal(null, "there is no such file, or it is not text in UTF-8");
        }
        requireWhole(plan, "");
        if (plan.periods().isEmpty() || plan.periods().stream().anyMatch(period -> period.weeks() < 1)) {
            throw refusal("periods", "a plan has periods, each of a week or more");
        }
        return plan;
    }

    /** JSON leaves a missing field null, whatever its record says. */
    private void requireWhole(@Nullable Object value, String path) {
        if (value == null) {
            throw refusal(path.substring(1), "this field is missing");
        }
        if (value instanceof List<?> list) {
            IntStream.range(0, list.size()).forEach(i -> requireWhole(list.get(i), path + "[" + i + "]"));
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, each) -> requireWhole(each, path + "." + key));
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Object part;
                try {
                    part = component.getAccessor().invoke(value);
                } catch (ReflectiveOperationException hidden) {
                    throw new IllegalStateException("the records of a plan are public", hidden);
                }
                if (part != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    requireWhole(part, path + "." + component.getName());
                }
            }
        }
    }

    private InvalidInputException refusal(@Nullable String field, String message) {
        return new InvalidInputException(List.of(new InputError(file.toString(), null, field, message + CURE)));
    }
}
