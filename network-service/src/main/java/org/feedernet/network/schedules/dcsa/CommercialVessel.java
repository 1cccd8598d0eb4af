package org.feedernet.network.schedules.dcsa;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.feedernet.network.schedules.Sailing;
import org.jspecify.annotations.Nullable;

/** A ship. A placeholder has a name but no IMO number. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record CommercialVessel(
        String name,
        @JsonProperty("vesselIMONumber") @Nullable String imo,
        String operatorCarrierCode,
        String operatorCarrierCodeListProvider) {

    static CommercialVessel of(Publication published, Sailing sailing) {
        return new CommercialVessel(
                Publication.vesselName(sailing), sailing.ship().imo(), published.carrierCode(), "SMDG");
    }
}
