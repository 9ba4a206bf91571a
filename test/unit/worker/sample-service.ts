import assert from 'node:assert/strict';

import { JobRunner } from '../../../src/worker/builds/job-runner';
import { SearchThread } from '../../../src/worker/lists/search-thread';
import { createService, serve } from '../../../src/worker/service';

export const EXACT = { lens: 'exact' };
/** The id of the first document. */
export const DOCUMENT = 0;

export const occurrencesOf = (pattern) => ({ kind: 'pattern', lens: EXACT, pattern });
export const longestRepeat = (overlap = true) => ({ kind: 'longest', lens: EXACT, overlap });

/** A service with these texts open, numbered from 0, and not yet indexed. */
export function serviceWith(texts, startThread = () => assert.fail('A small document needs no thread.')) {
  const service = createService(new JobRunner(startThread), new SearchThread({ cores: 1, start: startThread }));
  texts.forEach((text, id) => service.open(id, text));
  return service;
}

/** Stands for a builder, so that a long text needs no real thread. */
export function startInThisThread() {
  const listeners = [];
  const end = (own) => ({
    post(message) {
      const copy = structuredClone(message);
      queueMicrotask(() => listeners[1 - own](copy));
    },
    listen: (receive) => (listeners[own] = receive),
  });
  serve(end(1), { cores: 1, start: startInThisThread });
  return { ...end(0), onDeath() {}, terminate() {} };
}

export async function indexed(text) {
  const service = serviceWith([text]);
  await service.prepare(DOCUMENT, EXACT);
  return service;
}
