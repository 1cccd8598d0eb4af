package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    private final PlainCase plain = new PlainCase();

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            ships = sea_fuel_tons_per_hour>sea_fuel_tons_per_day&1.375>33
            ships = sea_fuel_tons_per_hour>seaFuelTonsPerDay&1.375>33
            ships = sea_fuel_tons_per_hour>Sea fuel (t/day)&1.375>33
            ships = sea_fuel_tons_per_hour>Sea fuel consumption [MT per day at 18.5 kn]&1.375>33
            ships = sea_fuel_tons_per_hour>sea_fuel_tons_per_hour (mt/24h)&1.375>33
            ships = sea_fuel_tons_per_hour>sea_fuel_kg_per_hour&1.375>1375
            ships = sea_fuel_tons_per_hour>sea_fuel&1.375>33 tpd
            ships = 1.375>33 t/day&0.1,>2.4 tons a day,&18.5>18.5 kn&8000>$8000/day&,2,>,120 min,&8.7>8.7m
            ships = |S>|,TEU,kn,t/day,t/day,USD/day,USD/day,USD,h,h,m|S&1.375,0.1>33,2.4
            ships = sea_fuel_tons_per_hour>sea fuel&capacity_teu>capacity&|S>|,FFE,,t/d|S&1.375>33&1036>518
            ships = sea_fuel_tons_per_hour,port_fuel_tons_per_hour>Fuel t/day,&|S>|,,,Sea,Port|S&1.375,0.1>33,2.4
            ships = capacity_teu>capacity_ffe&1036>518
            ships = capacity_teu>capacity_ffe&1036>518&|S>|,FFE,-,-,-,$|S
            ships = speed_knots>Speed (km/h)&18.5>34.262
            ships = charter_in_usd_per_day>charter_in_usd_per_week&8000>56000
            ships = port_call_usd>port_call_usd ('000 USD)&10000>10
            demand = import_teu_per_week>import_ffe_per_week&420>210&350>175
            demand = import_teu_per_week>Imports (FFE)&420>210&350>175
            demand = import_teu_per_week>import_teu_per_year&420>21900&350>18250
            demand = 420>210 FEU
            distances = nautical_miles>km&650>1203.8&205>379.66&610>1129.72
            distances = nautical_miles>Distance (km)&650>1203.8&205>379.66&610>1129.72
            distances = 650>"1,203.8 km"
            settings = 600>600 USD/t&,21>,504 h
            settings = value>value,unit&,21>,3,weeks
            """)
    void otherUnitsGiveTheSameCase(String table, String changes) {
        assertThat(plain.changing(table, changes).read()).isEqualTo(new PlainCase().read());
        assertThat(plain.warnings).isEmpty();
    }

    @Test
    void theTemplateAsksForFuelByTheDay() {
        assertThat(CaseTemplate.grids())
                .flatExtracting(grid -> grid.headers())
                .contains("sea_fuel_tons_per_day")
                .doesNotContain("sea_fuel_tons_per_hour");
        assertThat(CaseReader.read(CaseTemplate.export("zip").bytes(), null)
                        .ships()
                        .get(0)
                        .portFuelTonsPerHour())
                .isEqualTo(0.06);
    }

    @Test
    void movesCountAsTheCaseSays() {
        plain.changing("terminals", "handling_teu_per_hour>handling_moves_per_hour");
        assertThat(plain.read().terminals().get(1).handlingTeuPerHour()).isEqualTo(80);
        assertThat(plain.warnings).singleElement().asString().contains("1.6 TEU", "teu_per_move");
        plain.changing("settings", "hub>teu_per_move,1.5|hub");
        assertThat(plain.read().terminals().get(1).handlingTeuPerHour()).isEqualTo(75);
        assertThat(plain.warnings).hasSize(1);
    }

    @Test
    void aCaseMayBeWhollyInEuros() {
        Case euros = plain.changing("settings", "usd>eur&600>€550&hub>currency,eur|hub")
                .changing("ships", "usd>eur&8000>7500 €")
                .with("vessels", "vessel,ship_type,tenure,until,eur_per_day|Anna,S,chartered,2027-06-30,9000")
                .read();
        assertThat(euros.get(Settings.CURRENCY)).isEqualTo("EUR");
        assertThat(euros.get(Settings.SEA_FUEL_USD_PER_TON)).isEqualTo(550);
        assertThat(euros.ships().get(0).charterInUsdPerDay()).isEqualTo(7500);
        assertThat(euros.vessels().get(0).usdPerDay()).isEqualTo(9000);
        assertThat(plain.warnings).isEmpty();
        assertThatThrownBy(plain.changing("ships", "5000>$5000")::read).hasMessageContaining("the case is in EUR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            ships = 8000>€8000 = this is in EUR, but the case is in USD
            ships = charter_in_usd>charter_in_eur = with the setting currency at EUR
            settings = sea_fuel_usd>sea_fuel_eur = add the setting currency
            ships = sea_fuel_tons_per_hour>sea_fuel = gives no unit
            ships = sea_fuel_tons_per_hour>sea_fuel (tons) = gives no unit
            ships = 1.375>33 knots = cannot be turned into tons per hour
            ships = 1.375>1500 l/h = cannot be turned into tons per hour
            """)
    void aUnitThatCannotBeFollowedIsRefused(String table, String changes, String message) {
        assertThatThrownBy(plain.changing(table, changes)::read).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            sea_fuel_tons_per_hour>sea_fuel_tons_per_hour (m3/h) = read as tons per hour
            |S>|,,,,,EUR/day|S = this is in EUR
            """)
    void aNoteThatCannotBeFollowedIsAcceptedWithAWarning(String changes, String warning) {
        assertThat(plain.changing("ships", changes).read()).isEqualTo(new PlainCase().read());
        assertThat(plain.warnings).singleElement().asString().contains(warning);
    }
}
