package org.feedernet.model.cases;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.model.demand.Adjustment;
import org.feedernet.model.demand.WeeklyVolume;

/** Puts a case together table by table. It checks nothing: readers do, since they know the rows. */
public final class CaseBuilder {
    private Map<String, String> settings = Map.of();
    private List<Port> ports = List.of();
    private List<Terminal> terminals = List.of();
    private List<ShipType> ships = List.of();
    private List<Distance> distances = List.of();
    private List<TypicalDemand> demand = List.of();
    private List<YearlyThroughput> yearlyThroughput = List.of();
    private List<TradeShare> tradeShares = List.of();
    private List<MonthlyThroughput> monthlyThroughput = List.of();
    private List<WeeklyVolume> actuals = List.of();
    private List<LegRule> legs = List.of();
    private List<Passage> passages = List.of();
    private List<CallRule> portCalls = List.of();
    private List<FreightRate> freightRates = List.of();
    private List<LockedService> lockedServices = List.of();
    private List<CurrentService> currentServices = List.of();
    private List<Vessel> vessels = List.of();
    private List<Lane> lanes = List.of();
    private List<BerthWindow> berthWindows = List.of();
    private List<OffHire> offHire = List.of();
    private List<CharterRate> charterRates = List.of();
    private List<Adjustment> adjustments = List.of();

    CaseBuilder() {}

    public CaseBuilder settings(Map<String, String> rows) {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(rows));
        return this;
    }

    public CaseBuilder ports(List<Port> rows) {
        ports = List.copyOf(rows);
        return this;
    }

    public CaseBuilder terminals(List<Terminal> rows) {
        terminals = List.copyOf(rows);
        return this;
    }

    public CaseBuilder ships(List<ShipType> rows) {
        ships = List.copyOf(rows);
        return this;
    }

    public CaseBuilder distances(List<Distance> rows) {
        distances = List.copyOf(rows);
        return this;
    }

    public CaseBuilder demand(List<TypicalDemand> rows) {
        demand = List.copyOf(rows);
        return this;
    }

    public CaseBuilder yearlyThroughput(List<YearlyThroughput> rows) {
        yearlyThroughput = List.copyOf(rows);
        return this;
    }

    public CaseBuilder tradeShares(List<TradeShare> rows) {
        tradeShares = List.copyOf(rows);
        return this;
    }

    public CaseBuilder monthlyThroughput(List<MonthlyThroughput> rows) {
        monthlyThroughput = List.copyOf(rows);
        return this;
    }

    public CaseBuilder actuals(List<WeeklyVolume> rows) {
        actuals = List.copyOf(rows);
        return this;
    }

    public CaseBuilder legs(List<LegRule> rows) {
        legs = List.copyOf(rows);
        return this;
    }

    public CaseBuilder passages(List<Passage> rows) {
        passages = List.copyOf(rows);
        return this;
    }

    public CaseBuilder portCalls(List<CallRule> rows) {
        portCalls = List.copyOf(rows);
        return this;
    }

    public CaseBuilder freightRates(List<FreightRate> rows) {
        freightRates = List.copyOf(rows);
        return this;
    }

    public CaseBuilder lockedServices(List<LockedService> rows) {
        lockedServices = List.copyOf(rows);
        return this;
    }

    public CaseBuilder currentServices(List<CurrentService> rows) {
        currentServices = List.copyOf(rows);
        return this;
    }

    public CaseBuilder vessels(List<Vessel> rows) {
        vessels = List.copyOf(rows);
        return this;
    }

    public CaseBuilder lanes(List<Lane> rows) {
        lanes = List.copyOf(rows);
        return this;
    }

    public CaseBuilder berthWindows(List<BerthWindow> rows) {
        berthWindows = List.copyOf(rows);
        return this;
    }

    public CaseBuilder offHire(List<OffHire> rows) {
        offHire = List.copyOf(rows);
        return this;
    }

    public CaseBuilder charterRates(List<CharterRate> rows) {
        charterRates = List.copyOf(rows);
        return this;
    }

    public CaseBuilder adjustments(List<Adjustment> rows) {
        adjustments = List.copyOf(rows);
        return this;
    }

    public Case build() {
        return new Case(
                settings,
                ports,
                terminals,
                ships,
                distances,
                demand,
                yearlyThroughput,
                tradeShares,
                monthlyThroughput,
                actuals,
                legs,
                passages,
                portCalls,
                freightRates,
                lockedServices,
                currentServices,
                vessels,
                lanes,
                berthWindows,
                offHire,
                charterRates,
                adjustments);
    }
}
