// The settings in a planner's words. One that is not listed here is shown under “Other”, with the server's words.
import { datesInWords, words } from '../model/format';

export interface SettingLabel {
  label: string;
  /** `¤` stands for the case's currency. */
  unit?: string;
  help?: string;
  /** What a blank means, where there is no default. */
  blank?: string;
  /** Chosen from the case's own names. */
  from?: 'terminals' | 'ships';
  /** Offered while other text is allowed too. */
  suggestions?: string[];
  date?: true;
}
export interface SettingGroup {
  title: string;
  rare?: true;
  settings: Record<string, SettingLabel | undefined>;
}

export const GROUPS: SettingGroup[] = [
  {
    title: 'The line',
    settings: {
      name: { label: 'Name' },
      hub: { label: 'Hub', from: 'terminals', help: 'Where services start and end.' },
      frequency_days: { label: 'A sailing every', unit: 'days' },
      max_voyage_days: { label: 'Longest voyage', unit: 'days', blank: 'no limit' },
      season_start: { label: 'The season starts', date: true },
      currency: {
        label: 'Currency',
        suggestions: ['USD', 'EUR', 'GBP'],
        help: 'Of every price. Nothing is converted.',
      },
    },
  },
  {
    title: 'Prices',
    settings: {
      sea_fuel_usd_per_ton: { label: 'Fuel at sea', unit: '¤ a tonne' },
      port_fuel_usd_per_ton: { label: 'Fuel in port', unit: '¤ a tonne' },
      carbon_usd_per_ton: { label: 'Carbon', unit: '¤ a tonne of CO₂', help: 'Paid on what the EU ETS covers.' },
      overflow_usd_per_teu: {
        label: 'Cargo that finds no room',
        unit: '¤ a TEU',
        blank: 'not priced',
        help: 'Rolled, or sent on bought slots. With a price, the network changes only when that pays.',
      },
      change_cost_usd: { label: 'Changing a service', unit: '¤', help: 'For each new or changed service.' },
    },
  },
  {
    title: 'Proposals and charters',
    settings: {
      approval: { label: 'A new version' },
      min_saving_percent: { label: 'Least saving worth a proposal', unit: '%' },
      change_notice_weeks: { label: 'Notice for a change', unit: 'weeks', blank: 'none' },
      max_changes: {
        label: 'Most changes in a proposal',
        blank: 'no limit',
        help: 'Needs a price for cargo that finds no room.',
      },
      charter_notice_days: { label: 'Notice for a charter', unit: 'days' },
      min_charter_days: { label: 'Shortest charter', unit: 'days' },
    },
  },
  {
    title: 'Season and periods',
    rare: true,
    settings: {
      clock: { label: 'The planning date' },
      season_days: { label: 'Length of a season', unit: 'days' },
      periods: {
        label: 'Periods',
        suggestions: ['monthly', 'bimonthly', 'quarterly', 'trimester', 'half-year', 'annual', 'best-4'],
        help: 'Or weeks such as 10+16+26. With best-4, the four cheapest periods are found.',
      },
      min_period_weeks: { label: 'Shortest period that may be found', unit: 'weeks' },
      freeze_weeks: { label: 'Leave a network that fits alone for', unit: 'weeks' },
      fleet_rule: { label: 'Owned ships' },
    },
  },
  {
    title: 'Demand and forecast',
    rare: true,
    settings: {
      demand_rule: { label: 'Design each period for' },
      service_level: {
        label: 'Service level',
        unit: '0 to 1',
        help: 'The share of weeks that each service must carry whole, when designing for a service level.',
      },
      forecast_model: { label: 'Forecast model' },
      teu_per_move: { label: 'An average container', unit: 'TEU', help: 'For figures given in moves.' },
    },
  },
  {
    title: 'Scaling prices and demand',
    rare: true,
    settings: {
      fuel_price_factor: { label: 'Multiply fuel prices by' },
      ship_price_factor: { label: 'Multiply hire and owning costs by' },
      demand_factor: { label: 'Multiply demand by' },
      demand_factor_regions: { label: 'Multiply demand only in', blank: 'all regions', help: 'Regions joined by +.' },
    },
  },
  {
    title: 'Fuel rules',
    rare: true,
    settings: {
      eca_fuel_usd_per_ton: { label: 'Fuel in sulphur areas', unit: '¤ a tonne', blank: 'as at sea' },
      scrubber_fuel_usd_per_ton: { label: 'Fuel of ships with a scrubber', unit: '¤ a tonne', blank: 'as at sea' },
      uk_carbon_usd_per_ton: { label: 'UK carbon', unit: '¤ a tonne of CO₂', help: 'Paid on what the UK ETS covers.' },
      fueleu: { label: 'FuelEU penalty' },
      euro_exchange_rate: { label: 'One euro costs', unit: '¤', help: 'For the FuelEU penalty.' },
      fueleu_usd_per_ton: {
        label: 'FuelEU pool or biofuel',
        unit: '¤ a tonne of CO₂',
        blank: 'none',
        help: 'Paid on what is over the target, in place of the penalty.',
      },
      fuel_rules_year: { label: 'Apply the rules of', blank: 'the season’s first year' },
    },
  },
  {
    title: 'Weight, reefers and empties',
    rare: true,
    settings: {
      tons_per_teu: {
        label: 'A laden TEU weighs',
        unit: 't',
        blank: 'not known',
        help: 'Where its terminal or lane gives no weight.',
      },
      reefer_share: { label: 'Share of reefers', unit: '0 to 1', help: 'Where the terminal or lane gives none.' },
      teu_per_reefer: { label: 'An average reefer', unit: 'TEU' },
      empty_tons_per_teu: { label: 'An empty TEU weighs', unit: 't' },
      empty_overflow_usd_per_teu: { label: 'An empty box that waits', unit: '¤ a TEU', blank: 'as other cargo' },
    },
  },
  {
    title: 'Second hub',
    rare: true,
    settings: {
      second_hub: { label: 'Second hub', from: 'terminals', help: 'Fed by a shuttle from the first.' },
      second_hub_regions: { label: 'It serves', help: 'Regions or ports joined by +.' },
      second_hub_candidates: {
        label: 'Or let one be chosen among',
        suggestions: ['all'],
        help: 'Terminals, ports or regions joined by +, or all.',
      },
      shuttle_ship_type: { label: 'The shuttle’s ship type', from: 'ships', blank: 'the largest' },
      shuttle_frequency_days: { label: 'A shuttle every', unit: 'days', blank: 'as the services' },
      transshipment_usd_per_teu: {
        label: 'Transshipment',
        unit: '¤ a TEU',
        blank: 'twice the handling',
        help: 'Where the terminal has no tariff of its own.',
      },
    },
  },
  {
    title: 'Rotations, speed and emissions',
    rare: true,
    settings: {
      split_cargo: { label: 'Call a terminal more than once' },
      max_hub_calls: { label: 'Most hub calls in a rotation' },
      port_stay_hours: { label: 'Fixed stay in port', unit: 'hours', blank: 'by the cargo' },
      min_speed_factor: {
        label: 'Slowest speed',
        unit: 'of design speed',
        help: 'For ship types without a slowest speed of their own.',
      },
      closed_passages: { label: 'Closed canals and straits', help: 'Names joined by +.' },
      sea_fuel_co2_per_ton: { label: 'CO₂ from fuel at sea', unit: 't a tonne' },
      port_fuel_co2_per_ton: { label: 'CO₂ from fuel in port', unit: 't a tonne' },
    },
  },
  {
    title: 'Bookings and schedules',
    rare: true,
    settings: {
      carrier_code: { label: 'The line’s SMDG code', help: 'Shown in published schedules. ZZZ is a placeholder.' },
      booking_terminals: {
        label: 'Terminals that take their port’s bookings',
        help: 'For ports with several. Names joined by +.',
      },
      booking_outside_ports: { label: 'A booking with a port outside the case' },
      booking_outside_days: {
        label: 'From such a port to the hub',
        unit: 'days',
        help: 'For an import that gives no date of arrival.',
      },
    },
  },
  {
    title: 'Lanes',
    rare: true,
    settings: {
      max_rotation_calls: { label: 'Most calls in a rotation', blank: 'no limit', help: 'Only for a case with lanes.' },
      max_transshipments: { label: 'Most changes of ship', blank: 'no limit', help: 'Only for a case with lanes.' },
      buffer_hours: { label: 'Buffer on each leg', unit: 'hours', help: 'The delay that top speed must make up.' },
      transshipment_hours: { label: 'A change of ship takes', unit: 'hours', help: 'Only for a case with lanes.' },
    },
  },
  {
    title: 'Search',
    rare: true,
    settings: {
      time_limit_seconds: { label: 'Time for each design', unit: 'seconds' },
      seed: { label: 'Random seed', help: 'Another number gives another search and other simulated weeks.' },
    },
  },
];

const CHOICES: Record<string, Record<string, string | undefined> | undefined> = {
  approval: { manual: 'Waits for a planner', automatic: 'Takes force at once' },
  clock: { live: 'Follows the calendar', replay: 'Is moved by hand' },
  booking_outside_ports: { unplaced: 'Is left unplaced', 'via-hub': 'Goes by way of the hub' },
  forecast_model: {
    auto: 'Chosen by back-test',
    ets: 'Exponential smoothing',
    arima: 'ARIMA',
    neural: 'Neural network',
    'seasonal-naive': 'As last year',
  },
  demand_rule: {
    'peak-week': 'The busiest week',
    'low-week': 'The quietest week',
    'terminal-peak': 'Each terminal’s busiest week',
    'terminal-low': 'Each terminal’s quietest week',
    'direction-low': 'Each terminal’s lowest imports and exports',
    average: 'The average week',
    'service-level': 'A service level',
    'expected-cost': 'The lowest expected cost',
  },
  fleet_rule: {
    'as-given': 'As in the ship types',
    'peak-period': 'Those of the busiest period',
    'low-period': 'Those of the quietest period',
    'peak-per-type': 'The most used of each type',
    'low-per-type': 'The fewest used of each type',
    average: 'The average of each type',
    best: 'The cheapest fleet',
  },
};

export const choiceLabel = (key: string, choice: string) =>
  CHOICES[key]?.[choice] ?? words(choice.replaceAll('-', ' '));

export const settingLabel = (key: string): SettingLabel | undefined =>
  GROUPS.find((group) => key in group.settings)?.settings[key];

/** A message from the server, with settings under their labels and dates in words. Quoted text stays as it is. */
export const plainly = (message: string) =>
  datesInWords(message).replace(/(?<!")\b[a-z\d]+(_[a-z\d]+)+\b/g, (key) => {
    const label = settingLabel(key)?.label;
    return label ? `“${label}”` : key;
  });
