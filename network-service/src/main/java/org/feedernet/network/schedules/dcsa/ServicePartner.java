package org.feedernet.network.schedules.dcsa;

import java.util.List;
import org.feedernet.network.schedules.Sailing;

/** The line's own names for a service and voyage. */
record ServicePartner(
        String carrierCode,
        String carrierCodeListProvider,
        String carrierServiceName,
        String carrierServiceCode,
        String carrierImportVoyageNumber,
        String carrierExportVoyageNumber) {
    static List<ServicePartner> of(Publication published, Sailing sailing) {
        return List.of(new ServicePartner(
                published.carrierCode(),
                "SMDG",
                Publication.serviceName(sailing.line()),
                sailing.line().code(),
                sailing.voyageNumber(),
                sailing.voyageNumber()));
    }
}
