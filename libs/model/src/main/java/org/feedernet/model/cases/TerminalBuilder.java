package org.feedernet.model.cases;

import org.jspecify.annotations.Nullable;

/** Puts a terminal together column by column. One that is left out is zero or blank. */
public final class TerminalBuilder {
    private String terminal;
    private String port;
    private double handlingTeuPerHour;
    private @Nullable Double marketShare;
    private @Nullable Double draftMeters;
    private @Nullable Double maxTransitDays;
    private double handlingUsdPerTeu;
    private @Nullable Double transshipmentUsdPerTeu;
    private @Nullable Double overflowUsdPerTeu;
    private @Nullable String facilityCode;
    private @Nullable Integer berths;
    private @Nullable Double maxLengthMeters;
    private @Nullable Double importTonsPerTeu;
    private @Nullable Double exportTonsPerTeu;
    private @Nullable Double importReeferShare;
    private @Nullable Double exportReeferShare;
    private @Nullable Double importEmptyShare;
    private @Nullable Double exportEmptyShare;

    TerminalBuilder(String terminal, String port) {
        this.terminal = terminal;
        this.port = port;
    }

    public TerminalBuilder terminal(String value) {
        terminal = value;
        return this;
    }

    public TerminalBuilder port(String value) {
        port = value;
        return this;
    }

    public TerminalBuilder handlingTeuPerHour(double value) {
        handlingTeuPerHour = value;
        return this;
    }

    public TerminalBuilder marketShare(@Nullable Double value) {
        marketShare = value;
        return this;
    }

    public TerminalBuilder draftMeters(@Nullable Double value) {
        draftMeters = value;
        return this;
    }

    public TerminalBuilder maxTransitDays(@Nullable Double value) {
        maxTransitDays = value;
        return this;
    }

    public TerminalBuilder handlingUsdPerTeu(double value) {
        handlingUsdPerTeu = value;
        return this;
    }

    public TerminalBuilder transshipmentUsdPerTeu(@Nullable Double value) {
        transshipmentUsdPerTeu = value;
        return this;
    }

    public TerminalBuilder overflowUsdPerTeu(@Nullable Double value) {
        overflowUsdPerTeu = value;
        return this;
    }

    public TerminalBuilder facilityCode(@Nullable String value) {
        facilityCode = value;
        return this;
    }

    public TerminalBuilder berths(@Nullable Integer value) {
        berths = value;
        return this;
    }

    public TerminalBuilder maxLengthMeters(@Nullable Double value) {
        maxLengthMeters = value;
        return this;
    }

    public TerminalBuilder importTonsPerTeu(@Nullable Double value) {
        importTonsPerTeu = value;
        return this;
    }

    public TerminalBuilder exportTonsPerTeu(@Nullable Double value) {
        exportTonsPerTeu = value;
        return this;
    }

    public TerminalBuilder importReeferShare(@Nullable Double value) {
        importReeferShare = value;
        return this;
    }

    public TerminalBuilder exportReeferShare(@Nullable Double value) {
        exportReeferShare = value;
        return this;
    }

    public TerminalBuilder importEmptyShare(@Nullable Double value) {
        importEmptyShare = value;
        return this;
    }

    public TerminalBuilder exportEmptyShare(@Nullable Double value) {
        exportEmptyShare = value;
        return this;
    }

    public Terminal build() {
        return new Terminal(
                terminal,
                port,
                handlingTeuPerHour,
                marketShare,
                draftMeters,
                maxTransitDays,
                handlingUsdPerTeu,
                transshipmentUsdPerTeu,
                overflowUsdPerTeu,
                facilityCode,
                berths,
                maxLengthMeters,
                importTonsPerTeu,
                exportTonsPerTeu,
                importReeferShare,
                exportReeferShare,
                importEmptyShare,
                exportEmptyShare);
    }
}
