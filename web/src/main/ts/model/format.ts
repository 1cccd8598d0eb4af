// Figures and dates as planners read them. Dates are days in UTC, whatever the browser's zone.

const DAY_MS = 86_400_000;
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** Not by Intl, whose start takes a twentieth of a first load. */
export function number(value: number, digits = 0): string {
  const [whole = '', fraction] = value.toFixed(digits).replace('-', '−').split('.');
  return whole.replace(/(?<=\d)(?=(\d{3})+$)/g, ',') + (fraction === undefined ? '' : `.${fraction}`);
}
export const percent = (share: number, digits = 0) => `${number(100 * share, digits)}%`;
export const count = (value: number, noun: string) => `${number(value)} ${noun}${value === 1 ? '' : 's'}`;

const SIGNS: Record<string, string> = { USD: '$', EUR: '€', GBP: '£' };
let currencyShown = 'USD';

/** A page shows one case at a time. All its amounts are in the case's currency, whatever their fields are called. */
export function showCurrency(code: string) {
  currencyShown = code;
}
export const currency = () => currencyShown;
const sign = () => SIGNS[currencyShown] ?? `${currencyShown} `;

export function usd(value: number): string {
  const size = Math.abs(value);
  const figure = size >= 1e9 ? `${number(size / 1e9, 3)}B` : size >= 1e6 ? `${number(size / 1e6, 2)}M` : number(size);
  return `${value <= -0.5 ? '−' : ''}${sign()}${figure}`;
}

/** A small amount, such as a cost per TEU. */
export const cents = (value: number) => `${sign()}${number(value, 2)}`;

export const signed = (value: number, write: (size: number) => string) =>
  write(Math.abs(value)) === write(0) ? write(0) : `${value < 0 ? '−' : '+'}${write(Math.abs(value))}`;

export const addDays = (date: string, days: number) =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
export const daysBetween = (from: string, to: string) => Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);

export const dayAndMonth = (date: string) =>
  `${Number(date.slice(8, 10))} ${MONTHS[Number(date.slice(5, 7)) - 1] ?? ''}`;
export const day = (date: string) => `${dayAndMonth(date)} ${date.slice(0, 4)}`;
/** A message from the server, with its dates as the app writes them. Quoted text and examples stay as they are. */
export const datesInWords = (message: string) =>
  message.replace(/(?<!["\w-]|such as )\d{4}-(0[1-9]|1[0-2])-[0-3]\d(?!["\w-])/g, day);
export const span = (start: string, weeks: number) =>
  `${dayAndMonth(start)} – ${dayAndMonth(addDays(start, 7 * weeks - 1))}`;
export const moment = (instant: string) =>
  new Date(instant).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** `IN_FORCE` or `fuel_price_factor` as words. */
export function words(name: string): string {
  const text = name
    .toLowerCase()
    .replaceAll('_', ' ')
    .replace(/\b(usd|co2|teu)\b/g, (unit) => unit.toUpperCase());
  return text.charAt(0).toUpperCase() + text.slice(1);
}
