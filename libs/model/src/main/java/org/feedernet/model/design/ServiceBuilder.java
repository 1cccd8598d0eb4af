package org.feedernet.model.design;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a service together figure by figure. It works nothing out: the evaluator does. */
public final class ServiceBuilder {
    private String shipType;
    private int ships;
    private List<String> calls = List.of();
    private @Nullable List<Share> shares;
    private String hub;
    private boolean shuttle;
    private double frequencyDays;
    private double speedKnots;
    private double capacityTeu;
    private double nauticalMiles;
    private double seaHours;
    private double portHours;
    private double voyageHours;
    private double idleHours;
    private double importTeu;
    private double exportTeu;
    private double peakLoadTeu;
    private double utilisation;
    private double voyageCostUsd;
    private double costUsd;
    private double co2Tons;
    private double co2TonsPerTeu;
    private List<Leg> legs = List.of();
    private List<Activity> timetable = List.of();
    private @Nullable String name;
    private double overflowTeuPerWeek;
    private List<LimitUse> limits = List.of();
    private @Nullable String bindingLimit;
    private @Nullable Cii cii;
    private List<ScheduledCall> schedule = List.of();
    private boolean fixedDays;

    ServiceBuilder(String shipType, String hub) {
        this.shipType = shipType;
        this.hub = hub;
    }

    public ServiceBuilder shipType(String value) {
        shipType = value;
        return this;
    }

    public ServiceBuilder ships(int value) {
        ships = value;
        return this;
    }

    public ServiceBuilder calls(List<String> value) {
        calls = List.copyOf(value);
        return this;
    }

    public ServiceBuilder shares(@Nullable List<Share> value) {
        shares = value;
        return this;
    }

    public ServiceBuilder hub(String value) {
        hub = value;
        return this;
    }

    public ServiceBuilder shuttle(boolean value) {
        shuttle = value;
        return this;
    }

    public ServiceBuilder frequencyDays(double value) {
        frequencyDays = value;
        return this;
    }

    public ServiceBuilder speedKnots(double value) {
        speedKnots = value;
        return this;
    }

    public ServiceBuilder capacityTeu(double value) {
        capacityTeu = value;
        return this;
    }

    public ServiceBuilder nauticalMiles(double value) {
        nauticalMiles = value;
        return this;
    }

    public ServiceBuilder seaHours(double value) {
        seaHours = value;
        return this;
    }

    public ServiceBuilder portHours(double value) {
        portHours = value;
        return this;
    }

    public ServiceBuilder voyageHours(double value) {
        voyageHours = value;
        return this;
    }

    public ServiceBuilder idleHours(double value) {
        idleHours = value;
        return this;
    }

    public ServiceBuilder importTeu(double value) {
        importTeu = value;
        return this;
    }

    public ServiceBuilder exportTeu(double value) {
        exportTeu = value;
        return this;
    }

    public ServiceBuilder peakLoadTeu(double value) {
        peakLoadTeu = value;
        return this;
    }

    public ServiceBuilder utilisation(double value) {
        utilisation = value;
        return this;
    }

    public ServiceBuilder voyageCostUsd(double value) {
        voyageCostUsd = value;
        return this;
    }

    public ServiceBuilder costUsd(double value) {
        costUsd = value;
        return this;
    }

    public ServiceBuilder co2Tons(double value) {
        co2Tons = value;
        return this;
    }

    public ServiceBuilder co2TonsPerTeu(double value) {
        co2TonsPerTeu = value;
        return this;
    }

    public ServiceBuilder legs(List<Leg> value) {
        legs = List.copyOf(value);
        return this;
    }

    public ServiceBuilder timetable(List<Activity> value) {
        timetable = List.copyOf(value);
        return this;
    }

    public ServiceBuilder name(@Nullable String value) {
        name = value;
        return this;
    }

    public ServiceBuilder overflowTeuPerWeek(double value) {
        overflowTeuPerWeek = value;
        return this;
    }

    public ServiceBuilder limits(List<LimitUse> value) {
        limits = List.copyOf(value);
        return this;
    }

    public ServiceBuilder bindingLimit(@Nullable String value) {
        bindingLimit = value;
        return this;
    }

    public ServiceBuilder cii(@Nullable Cii value) {
        cii = value;
        return this;
    }

    public ServiceBuilder schedule(List<ScheduledCall> value) {
        schedule = List.copyOf(value);
        return this;
    }

    public ServiceBuilder fixedDays(boolean value) {
        fixedDays = value;
        return this;
    }

    public Service build() {
        return new Service(
                shipType,
                ships,
                calls,
                shares,
                hub,
                shuttle,
                frequencyDays,
                speedKnots,
                capacityTeu,
                nauticalMiles,
                seaHours,
                portHours,
                voyageHours,
                idleHours,
                importTeu,
                exportTeu,
                peakLoadTeu,
                utilisation,
                voyageCostUsd,
                costUsd,
                co2Tons,
                co2TonsPerTeu,
                legs,
                timetable,
                name,
                overflowTeuPerWeek,
                limits,
                bindingLimit,
                cii,
                schedule,
                fixedDays);
    }
}
