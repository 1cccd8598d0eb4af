package org.feedernet.network.schedules.dcsa;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Lists in the OpenAPI document the very parameters that the schedule routes accept. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ScheduleParameters implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI document) {
        describe(document, "/v3/service-schedules", OperationalSchedule.FILTERS, Set.of());
        describe(document, "/v1/vessel-schedules", CommercialSchedule.FILTERS, Set.of());
        describe(document, "/v1/port-schedules", PortSchedule.FILTERS, PortSchedule.FILTERS);
        describe(
                document,
                "/v1/point-to-point-routes",
                PointToPoint.FILTERS,
                Set.of("placeOfReceipt", "placeOfDelivery"));
    }

    private static void describe(OpenAPI document, String path, Set<String> filters, Set<String> required) {
        Operation operation =
                document.getPaths().getPathItem("/dcsa/{id}" + path).getGET();
        Stream.concat(filters.stream().sorted(), Stream.of("limit", "cursor"))
                .forEach(name ->
                        operation.addParameter(text(name, Parameter.In.QUERY).required(required.contains(name))));
        operation.addParameter(text("API-Version", Parameter.In.HEADER));
    }

    private static Parameter text(String name, Parameter.In place) {
        return OASFactory.createParameter()
                .name(name)
                .in(place)
                .schema(OASFactory.createSchema().addType(Schema.SchemaType.STRING));
    }
}
