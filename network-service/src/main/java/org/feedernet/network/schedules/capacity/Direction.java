package org.feedernet.network.schedules.capacity;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** An import goes from the hub to a terminal, an export the other way. */
@Schema(
        name = "CargoDirection",
        type = SchemaType.STRING,
        enumeration = {"import", "export"})
public enum Direction {
    IMPORT,
    EXPORT;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
