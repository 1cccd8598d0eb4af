package org.feedernet.files.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.LaneIndex;
import org.feedernet.model.cases.LaneVolume;
import org.feedernet.model.demand.WeeklyVolume;
import org.jspecify.annotations.Nullable;

/** Writes the actuals of a case with lanes by origin and destination, as its table has them, and reads them back. */
final class LaneWeeksJson {
    private LaneWeeksJson() {}

    static SimpleModule module() {
        return new SimpleModule("lane-weeks")
                .setMixInAnnotation(Case.class, CaseActuals.class)
                .addDeserializer(WeeklyVolume.class, new StdDelegatingDeserializer<>(new EitherRow()));
    }

    private interface CaseActuals {
        @JsonSerialize(using = ActualsWriter.class)
        List<WeeklyVolume> actuals();
    }

    static final class ActualsWriter extends JsonSerializer<List<WeeklyVolume>> {
        @Override
        public void serialize(List<WeeklyVolume> rows, JsonGenerator json, SerializerProvider provider)
                throws IOException {
            provider.defaultSerializeValue(
                    json.currentValue() instanceof Case owner && owner.hasLanes()
                            ? new LaneIndex(owner.lanes()).named(rows)
                            : rows,
                    json);
        }
    }

    /** The fields of both kinds of row. */
    record Row(
            LocalDate weekStart,
            String terminal,
            double importTeu,
            double exportTeu,
            @Nullable List<String> origin,
            @Nullable List<String> destination,
            double teu) {}

    private static final class EitherRow extends StdConverter<Row, WeeklyVolume> {
        @Override
        public WeeklyVolume convert(Row row) {
            return row.origin() == null || row.destination() == null
                    ? new WeeklyVolume(row.weekStart(), row.terminal(), row.importTeu(), row.exportTeu())
                    : new LaneVolume(row.weekStart(), row.origin(), row.destination(), row.teu()).keyed();
        }
    }
}
