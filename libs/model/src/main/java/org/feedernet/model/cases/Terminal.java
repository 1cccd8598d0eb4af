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
 * @param berths how many of the line's ships may lie there at once; null for no limit
 * @param importTonsPerTeu the gross weight of a laden TEU; null for the setting {@code tons_per_teu}
 * @param importReeferShare the part of the laden TEU that needs a plug; null for the setting {@code reefer_share}
 * @param importEmptyShare the part of all the TEU that is empty boxes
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
        @Nullable String facilityCode,
        @Nullable Integer berths,
        @Nullable Double maxLengthMeters,
        @Nullable Double importTonsPerTeu,
        @Nullable Double exportTonsPerTeu,
        @Nullable Double importReeferShare,
        @Nullable Double exportReeferShare,
        @Nullable Double importEmptyShare,
        @Nullable Double exportEmptyShare) {

    /** A terminal without limits on berths or length, and with no more known of its cargo than the TEU. */
    public Terminal(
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
        this(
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
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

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

    public static TerminalBuilder builder(String terminal, String port) {
        return new TerminalBuilder(terminal, port);
    }

    public TerminalBuilder toBuilder() {
        return builder(terminal, port)
                .handlingTeuPerHour(handlingTeuPerHour)
                .marketShare(marketShare)
                .draftMeters(draftMeters)
                .maxTransitDays(maxTransitDays)
                .handlingUsdPerTeu(handlingUsdPerTeu)
                .transshipmentUsdPerTeu(transshipmentUsdPerTeu)
                .overflowUsdPerTeu(overflowUsdPerTeu)
                .facilityCode(facilityCode)
                .berths(berths)
                .maxLengthMeters(maxLengthMeters)
                .importTonsPerTeu(importTonsPerTeu)
                .exportTonsPerTeu(exportTonsPerTeu)
                .importReeferShare(importReeferShare)
                .exportReeferShare(exportReeferShare)
                .importEmptyShare(importEmptyShare)
                .exportEmptyShare(exportEmptyShare);
    }
}
