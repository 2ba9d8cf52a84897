import type { AgendaItem } from "@atelier/client";

const MAX_ITEMS = 200;
const MAX_TITLE_LENGTH = 120;
const MAX_MINUTES = 1_440;

export interface OutlineLine {
  /** Its number in the pasted text, from 1. */
  line: number;
  item: Omit<AgendaItem, "id">;
}

const AMOUNT = String.raw`\d{1,6}(?:[.,]\d{1,2}|\s?½)?|½`;
const HOURS = String.raw`(?:hours?|hrs?|std|h)\.?`;
const MINUTES = String.raw`(?:minutes?|mins?|m)\.?|['′’]`;
const LENGTH = [
  String.raw`(?<hours>${AMOUNT})\s?${HOURS}(?:,?\s?(?:and )?(?<extra>\d{1,2})\s?(?:${MINUTES})?)?`,
  String.raw`(?<clockHours>\d{1,2}):(?<clockMinutes>[0-5]\d)\s?${HOURS}`,
  String.raw`(?<minutes>${AMOUNT})\s?(?:${MINUTES})`,
  "(?<spoken>half an|an|one) hour",
].join("|");
const ABOUT = String.raw`(?:~\s?|(?:about|approx\.?|ca\.?) )?`;

const IN_BRACKETS = new RegExp(String.raw`[([]\s?${ABOUT}(?:${LENGTH})\s?[)\]]$`, "i");
const AT_END = new RegExp(String.raw`(?:\s[-–—|·]\s|[,:;]\s|[–—\s])${ABOUT}(?:${LENGTH})$`, "i");
const AT_START = new RegExp(String.raw`^[([]?(?:${LENGTH})(?:[)\]]\s|\s[-–—|]\s|:\s|\t)`, "i");
/** After these, a length is a part of the title, as in "Git in 20 minutes". */
const NEEDS_MORE =
  / (?:a|after|at|every|first|for|from|in|last|of|than|the|to|under|until|within)$/;

/** With a dot it needs two digits and a round minute, or "3.10-3.12" would be times. */
const clock = (name: string) =>
  String.raw`(?<${name}>(?:[01]?\d|2[0-4])[:h][0-5]\d|(?:[01]\d|2[0-4])\.[0-5][05])(?:\s?(?<${name}Half>[ap])\.?m\b\.?)?`;
const FROM_TO = String.raw`[([]?${clock("from")}\s?(?:[-–—]|to)\s?${clock("to")}[)\]]?`;
const SEPARATOR = String.raw`(?:\s+[-–—|·]|[,:;])?\s+`;
const TIMED = [
  new RegExp(`^${FROM_TO}${SEPARATOR}(?<title>.+)$`, "i"),
  new RegExp(String.raw`^(?<title>.{0,500}?\S)${SEPARATOR}${FROM_TO}$`, "i"),
];

const BREAK = /^((coffee|tea|lunch|short) )?break$|^lunch$/i;

/** One item a line, without its bullet, and with its length if it gives one. */
export function parseOutline(text: string): OutlineLine[] {
  return text.split(/\r\n?|\n/).flatMap((typed, index) => {
    const words = typed.trim().replace(/^([-*•]|\d+[.)])\s+/, "");
    return words === "" ? [] : [{ line: index + 1, item: itemOf(words) }];
  });
}

function itemOf(words: string): OutlineLine["item"] {
  for (const pattern of [IN_BRACKETS, AT_END, AT_START]) {
    const found = pattern.exec(words);
    if (!found?.groups) continue;
    const rest = pattern === AT_START ? words.slice(found[0].length) : words.slice(0, found.index);
    const title = rest.trim();
    const withinTitle = pattern === AT_END && /^ [^-–—|·]/.test(found[0]) && NEEDS_MORE.test(title);
    if (title === "" || withinTitle) continue;
    return withLength(title, minutesOf(found.groups));
  }
  for (const pattern of TIMED) {
    const times = pattern.exec(words)?.groups;
    if (!times?.title || (words.startsWith(times.title) && NEEDS_MORE.test(times.title))) continue;
    const minutes = minutesBetween(times);
    if (minutes > 0) return withLength(times.title, minutes);
  }
  return { title: words, minutes: null, cue: null };
}

function withLength(title: string, minutes: number): OutlineLine["item"] {
  return { title, minutes, cue: BREAK.test(title) ? "break" : null };
}

/** The end is the next time that a clock shows it, as in "12:30-1:15" and "23:30-00:15". */
function minutesBetween({
  from,
  fromHalf,
  to,
  toHalf,
}: Record<string, string | undefined>): number {
  const [start, end] = [minuteOfDay(from, fromHalf), minuteOfDay(to, toHalf)];
  const halfIsOpen = fromHalf || toHalf ? !(fromHalf && toHalf) : start < 13 * 60 && end < start;
  return (end - start + 24 * 60) % ((halfIsOpen ? 12 : 24) * 60);
}

function minuteOfDay(time = "", half?: string): number {
  const [hour = 0, minute = 0] = time.split(/\D/).map(Number);
  return (half ? (hour % 12) + (/p/i.test(half) ? 12 : 0) : hour) * 60 + minute;
}

function minutesOf(length: Record<string, string | undefined>): number {
  if (length.spoken) return /half/i.test(length.spoken) ? 30 : 60;
  const amount = (text = "0") => Number(text.replace(/,/, ".").replace(/\s?½/, ".5"));
  const hours = amount(length.hours ?? length.clockHours);
  return Math.round(hours * 60 + amount(length.minutes ?? length.extra ?? length.clockMinutes));
}

/** The first line that the server would refuse, and why. */
export function faultIn(lines: OutlineLine[], itemsAlready: number): string | undefined {
  for (const [index, { line, item }] of lines.entries()) {
    const length = Array.from(item.title).length;
    if (length > MAX_TITLE_LENGTH) {
      return `Line ${line} is too long: a title has at most ${MAX_TITLE_LENGTH} characters, and this has ${length}.`;
    }
    if (item.minutes !== null && (item.minutes < 1 || item.minutes > MAX_MINUTES)) {
      return `Line ${line} needs a length from 1 minute to 24 hours.`;
    }
    if (itemsAlready + index >= MAX_ITEMS) {
      return `Line ${line} does not fit: an agenda holds at most ${MAX_ITEMS} items.`;
    }
  }
  return undefined;
}
