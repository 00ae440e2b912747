import audit from 'lighthouse';
import { freePort } from '../../scripts/free-port.mjs';
import { withEmptyNext } from '../empty-next/serve.mjs';
import { BOOK, CHARACTER, onPhone } from './browser.mjs';
import { mediansOf, row } from './figures.mjs';

const PAGES = { library: '/', book: BOOK, character: CHARACTER };
const CHECKS = { accessibility: 'accessibility', 'best-practices': 'best practices', seo: 'SEO' };

async function report(url, onlyCategories) {
  const port = await freePort();
  const run = () => audit(url, { port, onlyCategories, disableFullPageScreenshot: true });
  const { lhr } = await onPhone(run, [`--remote-debugging-port=${port}`]);
  if (lhr.runtimeError) throw new Error(`Lighthouse failed on ${url}: ${lhr.runtimeError.message}`);
  return lhr;
}

async function performanceOf(url) {
  const { categories, audits } = await report(url, ['performance']);
  return {
    score: Math.round(100 * categories.performance.score),
    paint: audits['largest-contentful-paint'].numericValue,
    blocking: audits['total-blocking-time'].numericValue,
  };
}

const describe = ({ score, paint, blocking }) =>
  `${score} (largest paint ${(paint / 1000).toFixed(1)} s, blocked ${blocking.toFixed(0)} ms)`;

export async function lighthouse({ site, runs }) {
  const results = { ours: [], empty: [] };
  await withEmptyNext(async (url) => {
    for (let run = 0; run < runs; run++) {
      results.ours.push(await performanceOf(site + CHARACTER));
      results.empty.push(await performanceOf(url));
    }
  });
  const [ours, empty] = [results.ours, results.empty].map(mediansOf);
  const ratio = ours.score / empty.score;
  const rows = [
    row(
      'Lighthouse performance, character page',
      `${describe(ours)}, ${ratio.toFixed(2)} ×`,
      '≥ 0.85 ×',
      ratio >= 0.85,
    ),
    row('The same for an empty Next page', describe(empty)),
  ];

  for (const [name, path] of Object.entries(PAGES)) {
    const { categories, audits } = await report(site + path, Object.keys(CHECKS));
    const scored = Object.keys(CHECKS).map((id) => categories[id]);
    const faults = scored
      .flatMap(({ auditRefs }) => auditRefs)
      .filter(({ id, weight }) => weight > 0 && audits[id].score !== 1);
    rows.push(
      row(
        `Lighthouse ${Object.values(CHECKS).join(', ')}: ${name} page`,
        [...scored.map(({ score }) => Math.round(100 * score)), ...faults.map(({ id }) => id)].join(', '),
        '100 each',
        scored.every(({ score }) => score === 1),
      ),
    );
  }
  return rows;
}
