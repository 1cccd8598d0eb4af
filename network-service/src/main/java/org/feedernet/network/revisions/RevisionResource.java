package org.feedernet.network.revisions;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.cases.DesignReader;
import org.feedernet.files.output.Workbook;
import org.feedernet.files.table.Upload;
import org.feedernet.http.Caller;
import org.feedernet.http.CaseIds;
import org.feedernet.http.ProblemException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.plan.Advice;
import org.feedernet.model.settings.Settings;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.CaseStatus;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.cases.Precondition;
import org.feedernet.network.cases.QueryNumbers;
import org.feedernet.sea.SeaRouter;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Cases")
public class RevisionResource {
    private final Cases cases;
    private final CaseEditor editor;
    private final Caller caller;

    /** Where the case stands with its new revision, and what was doubtful in it. */
    public record Stored(@JsonUnwrapped CaseStatus status, List<String> warnings) {}

    /** A revision's tables, in the form that can be stored again. */
    public record Revision(
            String id, int revision, @JsonUnwrapped Case tables) {}

    /** Every setting there is; {@code value} is null where the case leaves it to its default. */
    public record SettingsSheet(int revision, List<SettingValue> settings) {}

    /** One setting. */
    public record SettingValue(
            String key, @Nullable String value, @Nullable String defaultValue, String meaning) {}

    RevisionResource(Cases cases, CaseEditor editor, Caller caller) {
        this.cases = cases;
        this.editor = editor;
        this.caller = caller;
    }

    @PUT
    @Consumes({"application/zip", Workbook.MEDIA_TYPE, MediaType.APPLICATION_JSON, MediaType.WILDCARD})
    @Operation(summary = "Stores a new revision of a case, from a zip of CSV files, a workbook or JSON")
    public RestResponse<Stored> storeCase(
            @PathParam("id") String id,
            @HeaderParam(HttpHeaders.CONTENT_TYPE) @Nullable String mediaType,
            @BeanParam EditRequest request,
            byte @Nullable [] body) {
        CaseIds.require(id);
        if (body == null || body.length == 0) {
            throw ProblemException.badRequest("Send the case as a zip of CSV files, a workbook or JSON.");
        }
        List<String> warnings = new ArrayList<>();
        Case feederCase = CaseReader.read(Upload.of(body, mediaType), Map.of(), warnings::add);
        Advice.refuseUnpriced(feederCase);
        warnings.addAll(SeaRouter.warnings(feederCase));
        CaseRow row = editor.replace(id, feederCase, request, caller.name());
        return tagged(
                row.revision == 1 ? RestResponse.Status.CREATED : RestResponse.Status.OK,
                row.revision,
                new Stored(cases.status(row), warnings));
    }

    @GET
    @Operation(summary = "Reads the case, by default its newest revision")
    public RestResponse<Revision> readCase(
            @PathParam("id") String id, @QueryParam("revision") @Nullable String revision) {
        CaseRow row = cases.require(id);
        int number = Objects.requireNonNullElse(QueryNumbers.optional("revision", revision), row.revision);
        return tagged(
                RestResponse.Status.OK, number, new Revision(id, number, cases.revision(id, row.generation, number)));
    }

    @GET
    @Path("/status")
    @Operation(summary = "Says where the case stands, and what came of the last replan")
    public CaseStatus status(@PathParam("id") String id) {
        return cases.status(cases.require(id));
    }

    @GET
    @Path("/settings")
    @Operation(summary = "Reads the settings, with their defaults and meanings")
    public RestResponse<SettingsSheet> readSettings(@PathParam("id") String id) {
        return sheet(cases.require(id));
    }

    @PATCH
    @Path("/settings")
    @Consumes({MediaType.APPLICATION_JSON, "application/merge-patch+json"})
    @Operation(summary = "Changes some settings, as a new revision; null puts one back to its default")
    public RestResponse<SettingsSheet> changeSettings(
            @PathParam("id") String id,
            @BeanParam EditRequest request,
            @Nullable Map<String, @Nullable String> changes) {
        if (changes == null || changes.isEmpty()) {
            throw ProblemException.badRequest("Send the settings to change, such as {\"periods\": \"monthly\"}.");
        }
        Map<String, String> overrides = new LinkedHashMap<>();
        changes.forEach((key, value) -> overrides.put(key, Objects.requireNonNullElse(value, "")));
        return sheet(editor.edit(id, current -> current.withSettings(overrides), request, caller.name()));
    }

    @PUT
    @Path("/locked-services")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replaces the locked services, as a new revision")
    public RestResponse<CaseStatus> lockServices(
            @PathParam("id") String id, @BeanParam EditRequest request, @Nullable List<JsonNode> services) {
        if (services == null) {
            throw ProblemException.badRequest("Send the services as [{\"shipType\": …, \"calls\": […]}].");
        }
        CaseRow row = editor.edit(
                id,
                current -> current.toBuilder()
                        .lockedServices(DesignReader.locks(services, current))
                        .build(),
                request,
                caller.name());
        return tagged(RestResponse.Status.OK, row.revision, cases.status(row));
    }

    private RestResponse<SettingsSheet> sheet(CaseRow row) {
        Case current = cases.current(row);
        Map<String, String> given = current.settings();
        return tagged(
                RestResponse.Status.OK,
                row.revision,
                new SettingsSheet(
                        row.revision,
                        Settings.all().stream()
                                .map(setting -> new SettingValue(
                                        setting.key(),
                                        given.get(setting.key()),
                                        setting.defaultIn(given, current.hasLanes())
                                                .orElse(null),
                                        setting.meaning()))
                                .toList()));
    }

    private static <T> RestResponse<T> tagged(RestResponse.Status status, int revision, T body) {
        return RestResponse.ResponseBuilder.create(status, body)
                .header(HttpHeaders.ETAG, Precondition.tag(revision))
                .build();
    }
}
