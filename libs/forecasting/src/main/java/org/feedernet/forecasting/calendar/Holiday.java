package org.feedernet.forecasting.calendar;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A holiday, as a few runs of days around its date. Each run may move cargo in its own way: a rush, a lull, a catch-up. */
public enum Holiday {
    /** Counted from Christmas Day. Every port feels it, through the other end of its trade. */
    TURN_OF_YEAR(-9, -2, 4, 10, 17),
    EASTER(-7, 0, 7),
    ORTHODOX_EASTER(-7, 0, 7),
    CHINESE_NEW_YEAR(-15, -1, 7, 14, 28),
    /** The month of fasting, then the week of Eid al-Fitr. */
    RAMADAN(0, 29, 36),
    EID_AL_ADHA(-1, 6);

    private static final Set<String> ORTHODOX = codes("BG BY CY EG ER ET GE GR LB MD ME MK RO RS RU UA");
    private static final Set<String> LUNAR = codes("BN CN HK ID KH KP KR MO MY PH SG TH TW VN");
    private static final Set<String> ISLAMIC = codes(
            "AE AL AZ BD BH BN CI DJ DZ EG ER GM GN ID IQ IR JO KM KW KZ LB LY MA MR MV MY NG OM PK PS QA SA SD SL SN SO SY TM TN TR TZ YE");
    private static final Set<String> MIXED = codes("AL CI HK ID LB MO NG PH SG SL SN TZ");
    private static final Set<String> NO_EASTER = codes("IL IN JP LK MM");

    private final int[] bounds;

    Holiday(int... bounds) {
        this.bounds = bounds;
    }

    /** Those that a country may keep, by its ISO code; all of them where the country is not known. */
    public static Set<Holiday> keptIn(@Nullable String country) {
        if (country == null) {
            return EnumSet.allOf(Holiday.class);
        }
        Set<Holiday> kept = EnumSet.of(TURN_OF_YEAR);
        if (ORTHODOX.contains(country)) {
            kept.add(ORTHODOX_EASTER);
        }
        if (LUNAR.contains(country)) {
            kept.add(CHINESE_NEW_YEAR);
        }
        if (ISLAMIC.contains(country)) {
            kept.addAll(List.of(RAMADAN, EID_AL_ADHA));
        }
        if (MIXED.contains(country) || (kept.size() == 1 && !NO_EASTER.contains(country))) {
            kept.add(EASTER);
        }
        return kept;
    }

    public int runs() {
        return bounds.length - 1;
    }

    /** The days in a calendar year from which the runs are counted; an Islamic feast may come twice. */
    public List<LocalDate> dates(int year) {
        return switch (this) {
            case TURN_OF_YEAR -> List.of(LocalDate.of(year, 12, 25));
            case EASTER -> List.of(Feasts.easter(year));
            case ORTHODOX_EASTER -> List.of(Feasts.orthodoxEaster(year));
            case CHINESE_NEW_YEAR -> List.of(Feasts.chineseNewYear(year));
            case RAMADAN -> Feasts.islamic(year, 9, 1);
            case EID_AL_ADHA -> Feasts.islamic(year, 12, 10);
        };
    }

    /** For each run, the part of the week's days that lie in it. */
    public double[] shares(LocalDate weekStart) {
        double[] shares = new double[runs()];
        int firstYear = weekStart.minusDays(bounds[runs()]).getYear();
        for (int year = firstYear; year <= weekStart.plusDays(7L - bounds[0]).getYear(); year++) {
            for (LocalDate date : dates(year)) {
                long offset = weekStart.toEpochDay() - date.toEpochDay();
                for (int run = 0; run < shares.length; run++) {
                    shares[run] +=
                            Math.max(0, Math.min(offset + 7, bounds[run + 1]) - Math.max(offset, bounds[run])) / 7.0;
                }
            }
        }
        return shares;
    }

    private static Set<String> codes(String list) {
        return Arrays.stream(list.split(" ")).collect(Collectors.toUnmodifiableSet());
    }
}
