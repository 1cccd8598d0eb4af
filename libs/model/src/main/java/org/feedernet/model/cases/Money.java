package org.feedernet.model.cases;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.feedernet.model.settings.Settings;

/**
 * Writes amounts in a case's currency. Nothing is ever converted: a name that ends in {@code Usd} holds an amount in
 * that currency, whichever it is.
 *
 * @param currency an ISO 4217 code
 */
public record Money(String currency) {
    public static Money of(Case feederCase) {
        return new Money(feederCase.get(Settings.CURRENCY));
    }

    /** For example {@code 26,000 EUR}. */
    public String whole(double amount) {
        return String.format(Locale.ROOT, "%,.0f %s", amount, currency);
    }

    /** An estimate, to three digits: {@code 1,540,000 EUR}. */
    public String about(double amount) {
        return whole(new BigDecimal(amount).round(new MathContext(3)).doubleValue());
    }

    /** For example {@code 26,000.50 EUR}. */
    public String exact(double amount) {
        return String.format(Locale.ROOT, "%,.2f %s", amount, currency);
    }

    /** A snake_case name with this currency in place of {@code usd}: {@code cost_eur}. */
    public String rename(String name) {
        return name.replaceAll("(?<![a-z])usd(?![a-z])", currency.toLowerCase(Locale.ROOT));
    }
}
