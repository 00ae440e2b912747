// Asks servers on loopback for pages, as a browser would. A case is a function that makes one request.
import { Agent, get } from 'node:http';

const agent = new Agent({ keepAlive: true });
const CONNECTIONS = 8;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Resolves with the response once its body has arrived. Any status but the expected one ends the benchmark. */
export function ask(url, { status = 200, headers } = {}) {
  return new Promise((resolve, reject) => {
    get(url, { agent, headers: { 'Accept-Encoding': 'gzip, br', ...headers } }, (response) => {
      if (response.statusCode !== status) reject(new Error(`${url} answered ${response.statusCode}`));
      response
        .on('error', reject)
        .on('end', () => resolve(response))
        .resume();
    }).on('error', reject);
  });
}

/** Keeps several requests in flight while `goesOn`, and counts them. */
export async function load(request, goesOn) {
  let count = 0;
  const connection = async () => {
    while (goesOn(count)) {
      count++;
      await request();
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return count;
}

export async function perSecond(request, seconds) {
  const start = performance.now();
  const count = await load(request, () => performance.now() - start < seconds * 1000);
  return count / ((performance.now() - start) / 1000);
}

export async function milliseconds(request) {
  const start = performance.now();
  await request();
  return performance.now() - start;
}

/** Each case's median. The cases take turns, so that a noisy moment costs all alike. */
export async function medians(cases, measure, { rounds, warmUp }) {
  const results = Object.values(cases).map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    for (const [index, request] of Object.values(cases).entries()) results[index].push(await measure(request));
  }
  return Object.fromEntries(Object.keys(cases).map((name, index) => [name, median(results[index].slice(warmUp))]));
}

/** Prints each figure, and its ratio to the first. */
export function report(title, unit, figures) {
  console.log(`\n${title}`);
  const [baseline] = Object.values(figures);
  for (const [name, figure] of Object.entries(figures))
    console.log(
      `  ${name.padEnd(58)}${figure.toFixed(1).padStart(8)} ${unit}${(figure / baseline).toFixed(2).padStart(8)} ×`,
    );
}
