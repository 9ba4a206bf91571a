// A record that is written as JSON.

import { type Level, LEVELS } from '../../finding';
import { MAX_JSON_DEPTH } from '../tuning';
import { levelNamed } from './levels';

/** JSON loggers that number their levels count in tens. */
const LEVEL_NUMBERS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];
const LEVEL_KEY = /^(level|lvl|(?:error_)?severity|levelname|log\.level|@l)$/i;
const MESSAGE_KEY = /^(msg|message|@mt?|log|event)$/i;
const TIME_KEY = /^(@?t(s|ime|imestamp)?|date|datetime|asctime)$/i;

export interface Flattened {
  /** The level, the message, and then the other fields as `key=value`, without the time. */
  text: string;
  /** The most severe one that it names. A record may wrap another, as a database's operator does. */
  level?: Level;
  /** Offsets in `text`. */
  messageStart: number;
  fieldsStart: number;
}

export function flattened(line: string): Flattened | undefined {
  if (!line.startsWith('{"')) return undefined;
  const [levels, messages, fields]: string[][] = [[], [], []];
  const add = (key: string, value: unknown, depth: number): void => {
    if (typeof value === 'object' && value !== null && depth < MAX_JSON_DEPTH) {
      for (const [inner, it] of Object.entries(value)) add(Array.isArray(value) ? key : inner, it, depth + 1);
      return;
    }
    const text = String(value).replace(/\r?\n[^]*/, '');
    if (LEVEL_KEY.test(key)) levels.push(LEVEL_NUMBERS[Number(value) / 10 - 1] ?? text);
    else if (MESSAGE_KEY.test(key)) messages.push(text);
    else if (!TIME_KEY.test(key)) fields.push(`${key}=${text}`);
  };
  try {
    add('', JSON.parse(line), 0);
  } catch {
    return undefined;
  }
  const lengthOf = (parts: string[]): number => parts.reduce((sum, part) => sum + part.length + 1, 0);
  const text = [...levels, ...messages, ...fields].join(' ');
  const messageStart = lengthOf(levels);
  return text
    ? {
        text,
        level: LEVELS.find((level) => levels.some((name) => levelNamed(name) === level)),
        messageStart,
        fieldsStart: messageStart + lengthOf(messages),
      }
    : undefined;
}
