import fc from 'fast-check';

/** Every run tries the same inputs, so a failure can be repeated. Set SEED to try others. */
const seed = Number(process.env.SEED ?? 1);

/** Asserts that `law`, which may be asynchronous, throws for no values of the arbitraries. */
export function forAll(arbitraries, law, numRuns = 100) {
  const property = fc.asyncProperty(...arbitraries, async (...values) => void (await law(...values)));
  return fc.assert(property, { seed, numRuns });
}

export function listOf(item, maxLength, minLength = 0) {
  return fc.array(item, { minLength, maxLength, size: 'max' });
}

/** Texts of up to `maxLength` pieces. The fewer the pieces, the more repeats. */
export function textOf(pieces, maxLength, minLength = 0) {
  return listOf(fc.constantFrom(...pieces), maxLength, minLength).map((chosen) => chosen.join(''));
}
