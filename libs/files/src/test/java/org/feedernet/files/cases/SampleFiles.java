package org.feedernet.files.cases;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.feedernet.model.cases.Case;

/** A small case that has every table, as CSV by file name. */
final class SampleFiles {
    static final Path EXAMPLES = Path.of(System.getProperty("feedernet.root"), "examples");

    private SampleFiles() {}

    static Map<String, String> tables() {
        Map<String, String> tables = new LinkedHashMap<>();
        tables.put(
                "settings.csv",
                "setting,value\nname,=1+1\nhub,Çandarlı\nseason_start,2012-01-02\nsea_fuel_usd_per_ton,647.5\nport_fuel_usd_per_ton,890\n");
        tables.put(
                "ports.csv",
                "port,unlocode,country,region,latitude,longitude,draft_meters,eu_ets\nÇandarlı,,Turkey,Aegean,38.925,27,,\n"
                        + "İzmir,TRIZM,Turkey,Aegean,,,10.5,no\nVarna,BGVAR,Bulgaria,Black Sea,43.19,27.91,,yes\n");
        tables.put(
                "terminals.csv",
                "terminal,port,handling_teu_per_hour,market_share\nÇandarlı,Çandarlı,50,\nİzmir,İzmir,33.3,0.31\nVarna,Varna,25,0.2\n");
        tables.put(
                "ships.csv",
                "ship_type,capacity_teu,speed_knots,sea_fuel_tons_per_hour,port_fuel_tons_per_hour,charter_in_usd_per_day,"
                        + "operating_usd_per_day,port_call_usd,lay_up_hours,set_up_hours,charter_limit\n-Feeder,1200,17.4,1.51,0.0755,5866,6023,22000,16.8,1.5,4\n");
        tables.put(
                "distances.csv", "from,to,nautical_miles\nÇandarlı,İzmir,56\nÇandarlı,Varna,420\nİzmir,Varna,1450.5\n");
        tables.put("demand.csv", "terminal,import_teu_per_week,export_teu_per_week\nİzmir,1100.5,900\nVarna,245,210\n");
        tables.put("yearly-throughput.csv", "terminal,year,teu\nVarna,2011,122000\n");
        tables.put("trade-shares.csv", "country,month,import_percent,export_percent\nBulgaria,2011-01,60.5,39.5\n");
        tables.put("monthly-throughput.csv", "month,terminal,import_teu,export_teu\n2011-12,İzmir,30000,28000\n");
        tables.put("actuals.csv", "week_start,terminal,import_teu,export_teu\n2011-12-26,Varna,250,0.000001\n");
        tables.put("legs.csv", "from,to,ship_type,forbidden,fee_usd,wait_hours\nİzmir,Varna,-Feeder,no,1000,2\n");
        tables.put("passages.csv", "passage,fee_usd,wait_hours\nBosporus,9000,6\n");
        tables.put("port-calls.csv", "terminal,ship_type,port_call_usd\nVarna,,18000\n");
        tables.put(
                "freight-rates.csv", "terminal,import_revenue_usd_per_teu,export_revenue_usd_per_teu\nVarna,300,250\n");
        tables.put("locked-services.csv", "ship_type,calls\n-Feeder,İzmir + Varna\n");
        return tables;
    }

    static Map<String, String> with(String file, String text) {
        Map<String, String> tables = tables();
        tables.put(file, text);
        return tables;
    }

    static Case read(Map<String, String> tables) {
        return CaseReader.read(zip(tables, "", text -> text.getBytes(StandardCharsets.UTF_8)), "application/zip");
    }

    static byte[] zip(Map<String, String> tables, String folder, Function<String, byte[]> encoding) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> table : tables.entrySet()) {
                zip.putNextEntry(new ZipEntry(folder + table.getKey()));
                zip.write(encoding.apply(table.getValue()));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }
}
