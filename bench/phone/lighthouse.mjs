import audit from 'lighthouse';
import { freePort } from '../../scripts/free-port.mjs';
import { BOOK, CHARACTER, onPhone } from './browser.mjs';
import { medians, row } from './figures.mjs';

const PAGES = { library: '/', book: BOOK, character: CHARACTER };
const CHECKS = { accessibility: 'accessibility', 'best-practices': 'best practices', seo: 'SEO' };

async function report(url, onlyCategories) {
  const port = await freePort();
  const run = () => audit(url, { port, onlyCategories, disableFullPageScreenshot: true });
  const { lhr } = await onPhone(run, [`--remote-debugging-port=${port}`]);
  if (lhr.runtimeError) throw new Error(`Lighthouse failed on ${url}: ${lhr.runtimeError.message}`);
  return lhr;
}

export async function lighthouse({ site, runs }) {
  const { score, paint, blocking } = await medians(runs, async () => {
    const { categories, audits } = await report(site + CHARACTER, ['performance']);
    return {
      score: Math.round(100 * categories.performance.score),
      paint: audits['largest-contentful-paint'].numericValue,
      blocking: audits['total-blocking-time'].numericValue,
    };
  });
  const figure = `${score} (largest paint ${(paint / 1000).toFixed(1)} s, blocked ${blocking.toFixed(0)} ms)`;
  const rows = [row('Lighthouse performance, character page', figure, '≥ 95', score >= 95)];

  for (const [name, path] of Object.entries(PAGES)) {
    const { categories, audits } = await report(site + path, Object.keys(CHECKS));
    const results = Object.keys(CHECKS).map((id) => categories[id]);
    const faults = results
      .flatMap(({ auditRefs }) => auditRefs)
      .filter(({ id, weight }) => weight > 0 && audits[id].score !== 1);
    rows.push(
      row(
        `Lighthouse ${Object.values(CHECKS).join(', ')}: ${name} page`,
        [...results.map((result) => Math.round(100 * result.score)), ...faults.map(({ id }) => id)].join(', '),
        '100 each',
        results.every((result) => result.score === 1),
      ),
    );
  }
  return rows;
}
