package org.feedernet.network.schedules.dcsa;

import org.feedernet.network.schedules.Sailing;

/** A placeholder ship, which has a name but no IMO number. */
record CommercialVessel(String name, String operatorCarrierCode, String operatorCarrierCodeListProvider) {
    static CommercialVessel of(Publication published, Sailing sailing) {
        return new CommercialVessel(sailing.shipName(), published.carrierCode(), "SMDG");
    }
}
