import { Temporal } from 'temporal-polyfill';
import { badInput, quote } from '../engine/errors.ts';
import { dateOf, dayOf } from './daily.ts';

export interface LocalTime {
  /** As in `09:00`. */
  readonly time: string;
  readonly zone: string;
}

/** Reads `09:00`, `9`, `21.30`, `21h30`, `0930` and `9:30 pm`. */
export function readTime(text: string): string {
  const parts = text.normalize('NFKC').match(/^\s*(\d\d?)(?:[:.h]?(\d\d)|h)?\s*(?:([ap])\.?m\.?)?\s*$/i);
  const hour = Number(parts?.[1]);
  const minute = parts?.[2] ?? '00';
  const half = parts?.[3]?.toLowerCase();
  if (!(half ? hour >= 1 && hour <= 12 : hour < 24) || Number(minute) > 59)
    throw badInput`not-a-time: ${quote(text)} is not a time of day. Write it as \`09:00\` or \`6:30 pm\`, and give the zone as \`timezone\`.`;
  return `${String(half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour).padStart(2, '0')}:${minute}`;
}

const plain = (name: string): string => name.trim().replace(/\s+/g, '_').toLowerCase();
const AREAS = ['Africa', 'America', 'Asia', 'Atlantic', 'Australia', 'Europe', 'Indian', 'Pacific'];

function zoneNamed(name: string): string | null {
  try {
    return Temporal.Now.zonedDateTimeISO(name).timeZoneId;
  } catch {
    return null;
  }
}

/** An IANA name, or its city. Abbreviations are refused: BST would be read as Bangladesh, and EST has no summer time. */
export function readZone(text: string): string {
  const name = plain(text);
  if (name === 'utc' || name === 'gmt') return 'UTC';
  const tried = name.includes('/') ? [name] : AREAS.map((area) => `${area}/${name}`);
  const zone = /^[\w/+-]+$/.test(name) && tried.map(zoneNamed).find(Boolean);
  if (!zone)
    throw badInput`unknown-time-zone: ${quote(text)} is not a time zone that I know. Name a city's, such as \`Europe/Madrid\` or \`America/New_York\`.`;
  return zone;
}

export function zonesMatching(text: string): string[] {
  return [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])].filter((zone) =>
    plain(zone).includes(plain(text)),
  );
}

/** A time that the clocks skip comes as much later as they jump, and one that they repeat comes the first time. */
export function timeOn(day: number, { time, zone }: LocalTime): number {
  return Temporal.PlainDate.from(dateOf(day)).toZonedDateTime({ timeZone: zone, plainTime: time }).epochMilliseconds;
}

/** The last local date whose time has come. */
export function latestDay(local: LocalTime, now: number): number {
  let day = dayOf(now) + 1;
  while (timeOn(day, local) > now) day--;
  return day;
}
