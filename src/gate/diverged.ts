// Finds the repeats of which a change edits some copies and not the others. That is how a fix gets lost.

import { firstWhere } from '../arrays/binary-search';
import { encodeTexts } from '../domains/reading';
import { domainOf } from '../domains/registry';
import { Aligner } from '../engine/alignment/aligner';
import { spanOf } from '../engine/copies';
import type { LensOptions } from '../engine/encoding/options';
import type { Span } from '../engine/results';
import { type DescribedCopy, type DescribedReport, type WholeFinding } from '../reports/described';
import { editsBetween } from '../reports/differences';
import { placeIn } from '../text/lines';
import { Mirror } from '../text/mirror';
import { type NamedText, withInner } from './survey';

/** Copies that are less alike than this have gone their own ways already. */
const MIN_SIMILARITY = 0.85;
/** More copies that differ are a pattern which the code follows, and each is edited for its own reasons. */
const MAX_SIMILAR_COPIES = 5;
/** A copy that keeps less of its symbols was rewritten or merged, and not fixed. */
const MIN_KEPT_SHARE = 0.75;
/** In characters. An edit is to shared code if the copies had no difference this near to it. */
const SHARED_CONTEXT = 20;

interface Followed {
  copy: DescribedCopy;
  text: string;
}

/** The findings have the places of the texts as they are now. `old` is the report on `oldTexts`. */
export function divergedRepeats(
  old: DescribedReport,
  oldTexts: NamedText[],
  texts: (NamedText & { uri: string })[],
): WholeFinding[] {
  const numbers = new Map(texts.map(({ name }, document) => [name, document]));
  const followers = new Map<number, Follower>();
  const follow = (copy: DescribedCopy): Followed | [] => {
    const document = numbers.get(copy.name);
    if (document === undefined) return [];
    if (!followers.has(document)) followers.set(document, new Follower(oldTexts[copy.document], texts[document]));
    return followers.get(document)!.follow(copy, document) ?? [];
  };
  const isEdited = ({ name, document }: DescribedCopy): boolean =>
    texts[numbers.get(name) ?? -1]?.text !== oldTexts[document].text;

  const reported: DescribedCopy[] = [];
  // The smallest repeat around an edit says best which code needs it too.
  return withInner(old.repeats)
    .filter(
      (it) =>
        domainOf(it.lens).analyser.byFile &&
        !it.isMinor &&
        (it.count <= MAX_SIMILAR_COPIES || it.similarity === 1) &&
        it.copies.some(isEdited),
    )
    .sort((a, b) => a.length - b.length)
    .flatMap((finding) => {
      const all = finding.copies.filter(({ similarity }) => similarity >= MIN_SIMILARITY).flatMap(follow);
      const left = all.filter(({ copy }) => !copy.changed);
      const fixed = all.filter((it) => {
        const { lens } = texts[it.copy.document];
        const isReported = reported.some(
          (other) => other.document === it.copy.document && other.start < it.copy.end && it.copy.start < other.end,
        );
        return (
          it.copy.changed &&
          !isReported &&
          left.some((other) => editsSharedCode(it.copy.formerText!, it.text, other.text, lens))
        );
      });
      if (fixed.length === 0) return [];
      reported.push(...fixed.map(({ copy }) => copy));
      const copies = all.map(({ copy }) => copy);
      const reference = all.indexOf(left[0]);
      const size = `${all.length - left.length} of ${all.length} copies changed`;
      return {
        ...finding,
        copies,
        reference,
        size,
        count: copies.length,
        first: copies[0],
        text: left[0].text,
        inner: undefined,
      };
    });
}

/** Whether a copy was edited, beyond its names, at a place where another copy had the same code. */
function editsSharedCode(before: string, after: string, other: string, lens: LensOptions): boolean {
  const differences = editsBetween(other, before, lens, false);
  const isShared = ({ span }: { span: Span }): boolean =>
    differences.every((it) => it.span.end + SHARED_CONTEXT < span.start || span.end + SHARED_CONTEXT < it.span.start);
  const isRenaming = ({ from, to }: { from: string; to: string }): boolean => {
    const hasWord = (text: string, word: string): boolean => text.split(/[^\w$]+/).includes(word);
    return (
      /^[\w$]+ [\w$]+$/.test(`${from} ${to}`) &&
      !/^\d/.test(from) &&
      !hasWord(after, to) &&
      !hasWord(before, from) &&
      before.split(to).length > 2
    );
  };
  return editsBetween(after, before, lens, false).some(
    (edit) => /[^\s,;]/.test(edit.from + edit.to) && isShared(edit) && !isRenaming(edit),
  );
}

/** Follows spans of a file from its old text to its new one, by an alignment of their symbols. */
class Follower {
  private readonly mirror: Mirror;
  /** For each old symbol: where it starts, and the position and span of the equal new symbol, if it has one. */
  private readonly symbols: { start: number; now?: Span & { position: number } }[] | undefined;

  constructor(
    private readonly old: NamedText,
    private readonly now: NamedText & { uri: string },
  ) {
    this.mirror = new Mirror(now.text);
    if (old.text === now.text) return;
    const encoding = encodeTexts([old.text, now.text], { ...now.lens, renamed: false });
    const { symbols, forwardLength, documents, alphabet } = encoding;
    const second = documents.positions[1];
    const own: NonNullable<Follower['symbols']> = [];
    new Aligner(symbols, alphabet.length).align(
      { start: 0, end: Math.max(0, second - 1) },
      { start: second, end: forwardLength },
      (a, b) => {
        if (a < 0) return;
        const isKept = b >= 0 && symbols[a] === symbols[b];
        own.push({
          start: spanOf(encoding, 2 * a, 1).start,
          now: isKept ? { ...spanOf(encoding, 2 * b, 1), position: b } : undefined,
        });
      },
    );
    this.symbols = own.reverse();
  }

  /** Undefined if the copy has gone, or most of it. */
  follow(old: DescribedCopy, document: number): Followed | undefined {
    const { symbols, now } = this;
    if (!symbols) return { copy: { ...old, document, changed: false }, text: now.text.slice(old.start, old.end) };
    const [from, to] = [old.start, old.end].map((offset) =>
      firstWhere(0, symbols.length, (i) => symbols[i].start >= offset),
    );
    const kept = symbols.slice(from, to).flatMap((symbol) => symbol.now ?? []);
    if (kept.length === 0) return undefined;
    const [{ start, position }, { end, position: last }] = [kept[0], kept[kept.length - 1]];
    const length = last - position + 1;
    if (kept.length < MIN_KEPT_SHARE * Math.max(to - from, length)) return undefined;
    const changed = kept.length < Math.max(to - from, length);
    const copy = {
      ...old,
      ...placeIn(this.mirror, start, end),
      document,
      start,
      end,
      length,
      changed,
      formerText: changed ? this.old.text.slice(old.start, old.end) : undefined,
    };
    return { copy, text: now.text.slice(start, end) };
  }
}
