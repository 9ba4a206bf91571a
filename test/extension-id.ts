import manifest from '../package.json';

export const EXTENSION_ID = `${manifest.publisher}.${manifest.name}`;
