package org.feedernet.files.cases;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.files.table.Upload;
import org.feedernet.model.cases.Case;

/** A case in which nothing is doubtful, for a test to change one thing in. In its texts, a bar ends a line. */
final class PlainCase {
    final Map<String, String> tables = new LinkedHashMap<>();
    final List<String> warnings = new ArrayList<>();

    PlainCase() {
        with(
                "settings",
                "setting,value|hub,Piraeus|sea_fuel_usd_per_ton,600|port_fuel_usd_per_ton,800|max_voyage_days,21");
        with(
                "ports",
                "port,latitude,longitude,draft_meters|Piraeus,37.94,23.6,14|Beirut,33.9,35.52,|Izmir,38.44,27.15,");
        with("terminals", "terminal,port,handling_teu_per_hour|Piraeus,Piraeus,80|Beirut,Beirut,50|Izmir,Izmir,40");
        with(
                "ships",
                "ship_type,capacity_teu,speed_knots,sea_fuel_tons_per_hour,port_fuel_tons_per_hour,charter_in_usd_per_day,"
                        + "operating_usd_per_day,port_call_usd,set_up_hours,lay_up_hours,draft_meters|S,1036,18.5,1.375,0.1,8000,5000,10000,2,0,8.7");
        with("demand", "terminal,import_teu_per_week,export_teu_per_week|Beirut,420,380|Izmir,350,200");
        with("distances", "from,to,nautical_miles|Piraeus,Beirut,650|Piraeus,Izmir,205|Izmir,Beirut,610");
    }

    PlainCase with(String table, String text) {
        tables.put(table + ".csv", text.replace('|', '\n') + "\n");
        return this;
    }

    /** Replaces pieces of a table, each written as {@code old>new} and joined by {@code &}. */
    PlainCase changing(String table, String changes) {
        String text = tables.get(table + ".csv");
        for (String change : changes.split("&")) {
            String[] sides = change.replace('|', '\n').split(">", -1);
            if (!text.contains(sides[0])) {
                throw new IllegalArgumentException(sides[0] + " is not in " + table);
            }
            text = text.replace(sides[0], sides[1]);
        }
        return with(table, text);
    }

    Case read() {
        byte[] zip = SampleFiles.zip(tables, "", text -> text.getBytes(StandardCharsets.UTF_8));
        return CaseReader.read(Upload.named("case", zip), Map.of(), warnings::add);
    }
}
