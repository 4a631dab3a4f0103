import { fileURLToPath } from 'node:url';

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The Markdown that VitePress reads, which `pages.ts` writes. */
export const PAGES_FOLDER = inProject('.tmp/site');
/** The finished site. */
export const OUT_FOLDER = inProject('site/dist');
/** Stands for the site's address during the build. `relocate.ts` replaces it. */
export const BASE_PLACEHOLDER = '/__site_base__/';
