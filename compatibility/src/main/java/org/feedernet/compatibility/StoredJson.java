package org.feedernet.compatibility;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.events.EventType;
import org.jspecify.annotations.Nullable;

/** Reads JSON as a release stored it, without any field added since, into today's records. */
final class StoredJson {
    /** What the services keep as JSON besides events: each document's name in the baselines, and its record today. */
    private static final Map<String, String> RECORDS = Map.ofEntries(
            Map.entry("booking journey", "forecast.bookings.Journey"),
            Map.entry("booking update", "forecast.bookings.Update"),
            Map.entry("case", "model.cases.Case"),
            Map.entry("charter commitment", "model.fleet.CharterCommitment"),
            Map.entry("charter decision", "model.fleet.CharterDecision"),
            Map.entry("design", "model.design.Design"),
            Map.entry("explanation", "model.plan.Explanation"),
            Map.entry("forecast", "forecasting.CaseForecast"),
            Map.entry("known weeks", "forecast.publishing.KnownWeeks"),
            Map.entry("last answer received", "network.cases.Answer"),
            Map.entry("last answer sent", "optimizer.inputs.LastAnswer"),
            Map.entry("plan", "model.plan.Plan"),
            Map.entry("provenance", "messaging.events.Provenance"),
            Map.entry("study brief", "optimizer.studies.StudyBrief"),
            Map.entry("study row", "solver.study.StudyRow"),
            Map.entry("study run", "solver.study.StudyRun"),
            Map.entry("study snapshot", "optimizer.studies.StudySnapshot"),
            Map.entry("weekly demand", "model.demand.WeeklyDemand"),
            Map.entry("what-if question", "optimizer.whatif.Question"));

    private StoredJson() {}

    /** Events are stored too: in Kafka, the outbox and the optimizer's inputs. */
    static Map<String, Class<?>> records(Product product) {
        Map<String, Class<?>> records = new TreeMap<>();
        RECORDS.forEach((name, type) -> records.put("stored " + name, Product.type(type)));
        for (Class<?> type : product.classes()) {
            EventType event = type.getAnnotation(EventType.class);
            if (event != null) {
                records.put("event " + event.name(), type);
            }
        }
        return records;
    }

    static List<String> faults(JsonDocuments released, Map<String, Class<?>> records) {
        Set<String> faults = new TreeSet<>();
        released.shapes().forEach((document, shape) -> {
            Class<?> type = records.get(document);
            if (type != null) {
                JsonNode json = released.example(shape);
                try {
                    inspect(Json.mapper().treeToValue(json, type), json, faults);
                } catch (JsonProcessingException failure) {
                    faults.add(document + " does not open: " + failure.getOriginalMessage());
                }
            }
        });
        return new ArrayList<>(faults);
    }

    private static void inspect(@Nullable Object value, JsonNode json, Set<String> faults) {
        if (value instanceof Collection<?> items) {
            items.forEach(item -> inspect(item, json.path(0), faults));
        } else if (value instanceof Map<?, ?> entries) {
            entries.values().forEach(item -> json.forEach(stored -> inspect(item, stored, faults)));
        } else if (value instanceof Record record) {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                Object part = valueOf(component, record);
                if (json.has(component.getName())) {
                    inspect(part, json.path(component.getName()), faults);
                } else if (part == null) {
                    inspectNull(component, faults);
                }
            }
        }
    }

    private static void inspectNull(RecordComponent component, Set<String> faults) {
        Class<?> type = component.getType();
        String name = component.getDeclaringRecord().getName() + "." + component.getName();
        if (type.isArray() || Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
            faults.add(name + " is null in stored JSON; make it empty in the record's constructor");
        } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
            faults.add(name + " is null in stored JSON; give it a default in the record's constructor, or @Nullable");
        }
    }

    private static @Nullable Object valueOf(RecordComponent component, Record record) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("Cannot read " + component, failure);
        }
    }
}
