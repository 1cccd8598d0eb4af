package org.feedernet.network.schedules.dcsa;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/** A port and a terminal in it, as Commercial Schedules names them. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record CommercialLocation(
        String locationName,
        String facilityName,
        @JsonProperty("UNLocationCode") @Nullable String locode,
        @Nullable String facilitySMDGCode) {
    static CommercialLocation of(Publication published, String terminal) {
        return new CommercialLocation(
                Publication.fit(published.portName(terminal), 100),
                Publication.fit(terminal, 100),
                published.locode(terminal),
                published.facilityCode(terminal));
    }
}
