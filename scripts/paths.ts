import { fileURLToPath } from 'node:url';

/** The path of something in the repository. */
export const inRepo = (path: string): string =>
  fileURLToPath(new URL(`../${path}`, import.meta.url));
