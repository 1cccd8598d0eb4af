package org.feedernet.benchmarks.bookings;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.json.Json;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Terminal;
import org.feedernet.stack.Api;
import org.feedernet.stack.Await;
import org.feedernet.stack.Installation;
import org.feedernet.stack.Part;
import org.feedernet.stack.RunningStack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Books cargo on the Black Sea case through the gateway. The same reads without bookings are the baseline. */
@Command(
        name = "bookings",
        description = "Booking notifications at a steady rate while the network is read, and one large upload.")
public final class BookingsBenchmark implements Runnable {
    private static final LocalDate SEASON_START = LocalDate.of(2012, 1, 2);
    private static final int CONNECTIONS = 64;
    private static final int READS_PER_SECOND = 10;
    private static final String NOTIFICATION = """
            {"specversion":"1.0","id":"event-{n}","source":"urn:benchmark","type":"org.dcsa.booking.v2","time":"2012-01-02T08:00:00Z",
            "datacontenttype":"application/json","subscriptionReference":"benchmark","data":{"bookingStatus":"CONFIRMED","carrierBookingReference":"B{n}",
            "carrierBookingRequestReference":"R{n}","booking":{"bookingStatus":"CONFIRMED","receiptTypeAtOrigin":"CY","deliveryTypeAtDestination":"CY",
            "cargoMovementTypeAtOrigin":"FCL","cargoMovementTypeAtDestination":"FCL","isEquipmentSubstitutionAllowed":false,"expectedDepartureDate":"{date}",
            "documentParties":{"bookingAgent":{"partyName":"Agent"}},"shipmentLocations":[{"locationTypeCode":"POL","location":{"locationName":"Candarli"}},
            {"locationTypeCode":"POD","location":{"UNLocationCode":"{port}"}}],"requestedEquipments":[{"ISOEquipmentCode":"42G1","units":1,"isShipperOwned":false}]}}}""";

    @Option(names = "--rate", description = "Notifications a second (default: 500).")
    private int rate = 500;

    @Option(names = "--seconds", description = "How long they go on (default: 60).")
    private int seconds = 60;

    @Option(names = "--rows", description = "Rows of the upload (default: 100000).")
    private int rows = 100_000;

    @Override
    public void run() {
        System.setProperty("http.maxConnections", String.valueOf(2 * CONNECTIONS));
        Installation installation = new Installation(Path.of(System.getProperty("feedernet.root")));
        Case blackSea = CaseReader.read(installation.example("black-sea"));
        Set<String> served = blackSea.terminals().stream()
                .filter(terminal ->
                        blackSea.typicalDemand().at(terminal.terminal()).totalTeu() > 0)
                .map(Terminal::port)
                .collect(Collectors.toSet());
        List<String> ports = blackSea.ports().stream()
                .filter(port -> served.contains(port.port()))
                .map(Port::unlocode)
                .filter(Objects::nonNull)
                .toList();
        try (RunningStack stack = RunningStack.attachOrStart(
                installation, installation.home().resolve("benchmarks/target/system"), Map.of(), "--no-example")) {
            Api api = stack.wiring().api();
            String id = "bookings-" + Long.toString(System.currentTimeMillis(), 36);
            String path = "/api/v1/cases/" + id;
            api.putCase(id, Api.tables(installation.example("black-sea"))).require();
            Await.require(
                    Duration.ofMinutes(5),
                    "the first network",
                    () -> api.get(path + "/network").ok());
            Client client =
                    new Client(stack.wiring().url(Part.GATEWAY), stack.wiring().adminKey());
            IntFunction<Load> reading =
                    length -> Load.run(READS_PER_SECOND, length, 4, i -> client.send(path + "/network", null) == 200);
            print("Network reads alone:     %s", reading.apply(3).summary());

            CompletableFuture<Load> reads = CompletableFuture.supplyAsync(() -> reading.apply(seconds));
            Load stream = Load.run(
                    rate,
                    seconds,
                    CONNECTIONS,
                    i -> client.send(
                                    "/dcsa/" + id + "/v2/booking-notifications",
                                    NOTIFICATION
                                            .replace("{n}", String.valueOf(i))
                                            .replace("{date}", day(i).toString())
                                            .replace("{port}", ports.get(i % ports.size())))
                            == 204);
            print("Notifications:           %s", stream.summary());
            print("Network reads meanwhile: %s", reads.join().summary());
            int stored = counted(api, path);
            print(
                    "Counted: %,d, so %,d lost. Forecasts published: %s; version in force: %s",
                    stored,
                    stream.sent() - stored,
                    json(api, path + "/forecast").path("forecastNumber").asText(),
                    json(api, path + "/network").path("number").asText());

            String table = IntStream.range(0, rows)
                    .mapToObj(i -> "U" + i + "," + ports.get(i % ports.size()) + ",Candarli," + day(i) + ",22G1,1")
                    .collect(Collectors.joining("\n", "reference,from,to,date,equipment,units\n", "\n"));
            for (String upload : List.of("Upload of", "The same again,")) {
                long begun = System.nanoTime();
                api.send("POST", path + "/bookings", "text/csv", table).require();
                print("%s %,d rows: %.1f s", upload, rows, (System.nanoTime() - begun) / 1e9);
            }
            print("Counted from the uploads: %,d", counted(api, path) - stored);
        }
    }

    private static LocalDate day(int booking) {
        return SEASON_START.plusDays(booking % 359);
    }

    private static int counted(Api api, String path) {
        int bookings = 0;
        for (String cursor = ""; cursor != null; ) {
            JsonNode page =
                    json(api, path + "/bookings/weeks?limit=1000" + (cursor.isEmpty() ? "" : "&cursor=" + cursor));
            bookings += page.findValues("bookings").stream()
                    .mapToInt(JsonNode::asInt)
                    .sum();
            cursor = page.path("nextCursor").textValue();
        }
        return bookings;
    }

    private static JsonNode json(Api api, String path) {
        return Json.read(api.get(path).require(), JsonNode.class);
    }

    private static void print(String pattern, Object... values) {
        System.out.println(String.format(Locale.ROOT, pattern, values));
    }
}
