// The builds for a script tag hold other people's code, whose licences go with them.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';

const INCLUDED = ['rxjs', 'tslib', 'valibot'];
const NOTICES = 'THIRD-PARTY-LICENSES.txt';

export const LICENSE_BANNER = `/*! rx-input (MIT), with ${INCLUDED.join(', ')}: see ${NOTICES} */`;

export async function writeLicenses() {
  writeFileSync(`dist/${NOTICES}`, INCLUDED.map(licenseOf).join('\n\n'));
}

function licenseOf(name) {
  const folder = `node_modules/${name}`;
  const file = readdirSync(folder).find((each) => /^license/i.test(each));
  return `===== ${name} =====\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
}
