package org.feedernet.forecast.api;

import java.util.List;
import org.feedernet.forecasting.CaseForecast;

/** A lane that has a forecast, and the name of its series. */
public record LaneSeries(String key, String name, List<String> origin, List<String> destination) {
    static List<LaneSeries> of(CaseForecast forecast) {
        return forecast.lanes().stream()
                .map(lane -> new LaneSeries(lane.key(), lane.label(), lane.origin(), lane.destination()))
                .toList();
    }
}
