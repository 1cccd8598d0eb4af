package org.feedernet.model.cases;

import org.jspecify.annotations.Nullable;

/**
 * A row of {@code terminals}.
 *
 * @param marketShare the line's part of the terminal's whole throughput, from 0 to 1
 * @param maxTransitDays the longest its cargo may be on board, to or from the hub
 * @param handlingUsdPerTeu paid for every TEU loaded or discharged here
 * @param transshipmentUsdPerTeu paid for a TEU that changes ship here, where this is the second hub
 * @param overflowUsdPerTeu replaces the setting of that name for its cargo
 * @param facilityCode its code in SMDG's list of terminals, which is unique within its port
 */
public record Terminal(
        String terminal,
        String port,
        double handlingTeuPerHour,
        @Nullable Double marketShare,
        @Nullable Double draftMeters,
        @Nullable Double maxTransitDays,
        double handlingUsdPerTeu,
        @Nullable Double transshipmentUsdPerTeu,
        @Nullable Double overflowUsdPerTeu,
        @Nullable String facilityCode) {

    /** A terminal without an overflow price of its own or an SMDG code. */
    public Terminal(
            String terminal,
            String port,
            double handlingTeuPerHour,
            @Nullable Double marketShare,
            @Nullable Double draftMeters,
            @Nullable Double maxTransitDays,
            double handlingUsdPerTeu,
            @Nullable Double transshipmentUsdPerTeu) {
        this(
                terminal,
                port,
                handlingTeuPerHour,
                marketShare,
                draftMeters,
                maxTransitDays,
                handlingUsdPerTeu,
                transshipmentUsdPerTeu,
                null,
                null);
    }
    /** A terminal without a transshipment tariff of its own. */
    public Terminal(
            String terminal,
            String port,
            double handlingTeuPerHour,
            @Nullable Double marketShare,
            @Nullable Double draftMeters,
            @Nullable Double maxTransitDays,
            double handlingUsdPerTeu) {
        this(terminal, port, handlingTeuPerHour, marketShare, draftMeters, maxTransitDays, handlingUsdPerTeu, null);
    }
}
