// Writes dist, which holds all that the packed extension runs. Run it from the extension's folder.

import { buildSync } from 'esbuild';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { program } from '../grammars/program';
import { theory } from '../grammars/theory';

/** The licences of the libraries in the bundle ask to be passed on with them. */
function licencesOf(bundledFiles: string[]): string {
  const libraries = new Set(bundledFiles.flatMap(file => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return [...libraries].sort().map(folder => {
    const licence = readdirSync(folder).find(file => /^licen[cs]e/i.test(file));
    if (licence === undefined) throw new Error(`${folder} has no licence file.`);
    return `== ${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(join(folder, licence), 'utf8')}`;
  }).join('\n\n');
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
writeFileSync('dist/gqa.tmLanguage.json', JSON.stringify(theory));
writeFileSync('dist/gpl.tmLanguage.json', JSON.stringify(program));
buildSync({ entryPoints: ['src/webview/main.ts'], outfile: 'dist/webview.js', bundle: true, target: 'es2022' });
const { metafile } = buildSync({
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/extension.js',
  bundle: true,
  minify: true,
  metafile: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
});
writeFileSync('dist/LICENSE.txt', `${readFileSync('../../LICENSE', 'utf8')}\n\n${licencesOf(Object.keys(metafile.inputs))}`);
