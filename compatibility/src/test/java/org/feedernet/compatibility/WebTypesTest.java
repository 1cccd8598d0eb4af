package org.feedernet.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class WebTypesTest {
    enum Side {
        PORT,
        STARBOARD
    }

    record Berth(String name, @Nullable Double draftMetres, List<Side> sides, Map<String, Integer> cranes) {}

    @Path("/api/v1/berths")
    public static class Berths {
        @GET
        public List<Berth> list() {
            return List.of();
        }
    }

    @Test
    void aFieldThatCanBeNullIsOptional() throws Exception {
        assertThat(new WebTypes(ApiDocument.of(List.of(Berths.class, Berth.class, Side.class))).source())
                .endsWith("""
                        export interface Berth {
                          cranes: Record<string, number>;
                          draftMetres?: number | null;
                          name: string;
                          sides: Side[];
                        }

                        export type Side = 'PORT' | 'STARBOARD';
                        """);
    }

    @Test
    void theWebAppsTypesAreThoseOfThisBuild() throws Exception {
        Product product = Product.load();
        assertThat(product.root().resolve(WebTypes.FILE))
                .as("the web app's API types; `compatibility/run types` writes them anew")
                .hasContent(new WebTypes(ApiDocument.of(product.classes())).source());
    }
}
