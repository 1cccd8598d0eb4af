package org.feedernet.gateway.callers;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.feedernet.http.ProblemException;

/** What a caller may do, from least to most. The route table says which role may use which route. */
@Schema(
        type = SchemaType.STRING,
        enumeration = {"viewer", "booking", "planner", "admin"})
public enum Role {
    VIEWER,
    BOOKING,
    PLANNER,
    ADMIN;

    @JsonCreator
    public static Role named(String name) {
        String spelling = name.toLowerCase(Locale.ROOT).replaceFirst("^booking[-_ ]?system$", "booking");
        for (Role role : values()) {
            if (role.label().equals(spelling)) {
                return role;
            }
        }
        throw ProblemException.badRequest("role must be viewer, planner, booking or admin, not \"" + name + "\".");
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
