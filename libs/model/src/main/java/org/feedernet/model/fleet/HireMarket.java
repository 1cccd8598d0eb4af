package org.feedernet.model.fleet;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.feedernet.model.Internal;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CharterRate;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.settings.Settings;

/** What a new charter of one ship type costs a day. The rate is fixed on delivery, for the whole term. */
@Internal
public final class HireMarket {
    private final double priceFactor;
    private final double usualUsdPerDay;

    /** The latest first, and of one date the longest term. */
    private final List<CharterRate> rates;

    public HireMarket(Case feederCase, ShipType ship) {
        priceFactor = feederCase.get(Settings.SHIP_PRICE_FACTOR);
        usualUsdPerDay = ship.charterInUsdPerDay();
        rates = feederCase.charterRates().stream()
                .filter(rate -> rate.shipType().equals(ship.shipType()))
                .sorted(Comparator.comparing(HireMarket::from)
                        .thenComparingInt(CharterRate::minDays)
                        .reversed())
                .toList();
    }

    /** Whether every charter has the ship type's own rate. */
    public boolean isFlat() {
        return rates.isEmpty();
    }

    public double usdPerDay(LocalDate delivery, int termDays) {
        for (CharterRate rate : rates) {
            if (!from(rate).isAfter(delivery) && rate.minDays() <= termDays) {
                return priceFactor * rate.usdPerDay();
            }
        }
        return priceFactor * usualUsdPerDay;
    }

    private static LocalDate from(CharterRate rate) {
        return Objects.requireNonNullElse(rate.from(), LocalDate.MIN);
    }
}
