// Reading, writing and dividing amounts of money. An amount is always a whole number of minor units, such as cents.
import { sum } from "./lists.js";
import { Refusal } from "./refusal.js";
import { quote } from "./words.js";

/** The largest amount of one entry in the books, which is $100,000. */
export const MOST_MONEY = 10_000_000;

const KNOWN_CURRENCIES = new Set(Intl.supportedValuesOf("currency"));

export function isCurrency(code: string): boolean {
  return KNOWN_CURRENCIES.has(code);
}

const SYMBOLS: Record<string, string> = { $: "USD", "£": "GBP", "€": "EUR", "¥": "JPY" };

export function readCurrency(typed: string): string {
  const code = Object.hasOwn(SYMBOLS, typed) ? SYMBOLS[typed] : typed.toUpperCase();
  if (code && isCurrency(code)) return code;
  throw new Refusal(`${quote(typed)} is not a currency. Give its three letters, such as USD, GBP or EUR.`);
}

/** The time zones in which each currency is used, for the countries where most golf is played. */
const ZONES = Object.entries({
  CAD: "Canada|Toronto|Montreal|Winnipeg|Regina|Swift_Current|Edmonton|Vancouver|Whitehorse|Halifax|Moncton|Glace_Bay|St_Johns",
  GBP: "London|Belfast|Jersey|Guernsey|Isle_of_Man",
  EUR: "Dublin|Lisbon|Madeira|Azores|Madrid|Canary|Paris|Brussels|Amsterdam|Luxembourg|Berlin|Vienna|Rome|Malta|Athens|Nicosia|Helsinki|Tallinn|Riga|Vilnius|Bratislava|Ljubljana|Zagreb",
  AUD: "Australia",
  NZD: "Auckland|Chatham",
  ZAR: "Johannesburg",
  SEK: "Stockholm",
  NOK: "Oslo",
  DKK: "Copenhagen",
  ISK: "Reykjavik",
  CHF: "Zurich",
  CZK: "Prague",
  PLN: "Warsaw",
  JPY: "Tokyo",
  KRW: "Seoul",
  CNY: "Shanghai",
  HKD: "Hong_Kong",
  TWD: "Taipei",
  SGD: "Singapore",
  MYR: "Kuala_Lumpur",
  THB: "Bangkok",
  PHP: "Manila",
  INR: "Kolkata|Calcutta",
  AED: "Dubai",
  MXN: "Mexico_City|Monterrey|Cancun|Tijuana",
  BRL: "Sao_Paulo",
  ARS: "Argentina|Buenos_Aires",
}).flatMap(([code, places]) => places.split("|").map((place) => [place, code] as const));

const CURRENCY_OF_PLACE = new Map(ZONES);

export function usualCurrency(zone: string): string {
  return zone.split("/").flatMap((part) => CURRENCY_OF_PLACE.get(part) ?? [])[0] ?? "USD";
}

export interface Currency {
  code: string;
  /** How many decimals an amount has. */
  decimals: number;
  /** How many minor units make one whole: 100 for the dollar, and 1 for the yen. */
  unit: number;
  /** An amount for a sentence, such as "$5" or "$2.50". */
  show(amount: number): string;
  /** An amount for a column, such as "$5.00". */
  showInFull(amount: number): string;
  /** An amount for a spreadsheet or a button, such as "-5.00". */
  plain(amount: number): string;
}

const currencies = new Map<string, Currency>();

export function currencyOf(code: string): Currency {
  const known = currencies.get(code);
  if (known) return known;
  // A currency's code begins with its country's, which is what places the symbol and the separators.
  const formatWith = (digits: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(`en-${code.slice(0, 2)}`, { style: "currency", currency: code, ...digits });
  const [full, whole] = [formatWith({}), formatWith({ minimumFractionDigits: 0, maximumFractionDigits: 0 })];
  const decimals = full.resolvedOptions().maximumFractionDigits ?? 0;
  const unit = 10 ** decimals;
  const currency: Currency = {
    code,
    decimals,
    unit,
    // Adding zero turns a negative zero, which would be shown with its sign, into zero.
    show: (amount) => (amount % unit === 0 ? whole : full).format(amount / unit + 0),
    showInFull: (amount) => full.format(amount / unit + 0),
    plain: (amount) => (amount / unit).toFixed(decimals),
  };
  currencies.set(code, currency);
  return currency;
}

const TYPED_AMOUNT = /^([-−+]?) ?(?:[A-Z]{0,2}\p{Sc}|R|kr)? ?([-−]?)([\d.,]*\d) ?(?:\p{Sc}|kr)?$/u;

export function looksLikeAmount(typed: string): boolean {
  return TYPED_AMOUNT.test(typed);
}

/** Reads "5", "$5", "5,00", "-£2.50" or "1,200". `most` is the largest amount that is allowed, of either sign. */
export function readAmount(typed: string, currency: Currency, most = MOST_MONEY): number {
  const { code, decimals, show } = currency;
  const bare = typed.replace(new RegExp(code, "i"), "").trim();
  const [, sign, laterSign, figure = ""] = TYPED_AMOUNT.exec(bare) ?? [];
  const [, units, fraction = ""] =
    /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$/.exec(figure) ??
    /^([1-9]\d{0,2}(?:\.\d{3})+),(\d+)$/.exec(figure) ??
    /^(\d*)(?:[.,](\d+))?$/.exec(figure) ??
    [];
  if (!figure || units === undefined)
    throw new Refusal(`${quote(typed)} is not an amount. Write it in figures, such as 5 or 2.50.`);
  if (fraction.length > decimals)
    throw new Refusal(`${quote(typed)} has too many decimals: ${code} has ${decimals || "none"}.`);
  const amount = Number(units.replace(/[.,]/g, "") + fraction.padEnd(decimals, "0"));
  if (amount > most) throw new Refusal(`${quote(typed)} is too much: the limit is ${show(most)}.`);
  return /[-−]/.test(`${sign}${laterSign}`) ? 0 - amount : amount;
}

/**
 * Gives each share `parts / whole` of an amount, rounded down. The odd cents then go one each to the shares that lost
 * most by that, and among equals to the first. Unless the parts add up to the whole, some of the amount is left.
 */
export function divide(amount: number, parts: readonly bigint[], whole: bigint): number[] {
  const exact = parts.map((part) => BigInt(amount) * part);
  const shares = exact.map((one) => ({ amount: Number(one / whole), lost: one % whole }));
  const odd = Number(shares.reduce((total, { lost }) => total + lost, 0n) / whole);
  for (const share of shares.toSorted((a, b) => Number(b.lost - a.lost)).slice(0, odd)) share.amount++;
  return shares.map((share) => share.amount);
}

/** Divides all of an amount in proportion to the weights, or equally if they are all zero. */
export function divideBy(amount: number, weights: readonly number[]): number[] {
  if (weights.length === 0) return [];
  const parts = sum(weights) > 0 ? weights : weights.map(() => 1);
  return divide(amount, parts.map(BigInt), BigInt(sum(parts)));
}
