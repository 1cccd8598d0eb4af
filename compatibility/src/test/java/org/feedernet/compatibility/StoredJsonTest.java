package org.feedernet.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class StoredJsonTest {
    record Stored<T>(Map<String, List<T>> byPort) {}

    record Released(String name) {}

    record Careless(String name, List<String> lanes, Map<String, Double> tons, String owner) {}

    record Careful(
            String name, List<String> lanes, @Nullable String owner, int berths) {
        Careful {
            lanes = lanes == null ? List.of() : lanes;
        }
    }

    record Refusing(String name, List<String> lanes) {
        Refusing {
            lanes = List.copyOf(lanes);
        }
    }

    record HoldsReleased(Stored<Released> stored) {}

    record HoldsCareless(Stored<Careless> stored) {}

    record HoldsCareful(Stored<Careful> stored) {}

    record HoldsRefusing(Stored<Refusing> stored) {}

    private static List<String> faultsOfReadingInto(Class<?> today) {
        JsonShapes release = new JsonShapes();
        release.add("stored thing", HoldsReleased.class);
        return StoredJson.faults(release.documents(), Map.of("stored thing", today));
    }

    @Test
    void newComponentsThatReadAsNullAreFoundDeepInADocument() {
        assertThat(faultsOfReadingInto(HoldsCareless.class))
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("Careless.lanes is null", "make it empty"),
                        fault -> assertThat(fault).contains("Careless.owner is null", "give it a default"),
                        fault -> assertThat(fault).contains("Careless.tons is null", "make it empty"));
    }

    @Test
    void newComponentsThatAreEmptyNullableOrPrimitivePass() {
        assertThat(faultsOfReadingInto(HoldsCareful.class)).isEmpty();
    }

    @Test
    void constructorThatRefusesTheMissingListIsFound() {
        assertThat(faultsOfReadingInto(HoldsRefusing.class))
                .singleElement()
                .asString()
                .startsWith("stored thing does not open");
    }
}
