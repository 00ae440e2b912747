import { chromium } from '@playwright/test';

export const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, isMobile: true, hasTouch: true };
export const BOOK = '/books/pride-and-prejudice';
/** At the last chapter, where her diagram is full. */
export const CHARACTER = `${BOOK}/characters/elizabeth-bennet?upto=61`;

/** Gives `use` a phone's page in a new browser, which has a cold cache and no GPU. */
export async function onPhone(use, args = []) {
  const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH, args: ['--disable-gpu', ...args] });
  try {
    const page = await browser.newPage(PHONE);
    page.setDefaultTimeout(90_000);
    await untilQuiet(browser);
    return await use(page, browser);
  } finally {
    await browser.close();
  }
}

/** The CPU seconds that all of a browser's processes have used so far. */
export async function cpuSeconds(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

/** A browser is busy for a while after it starts, which would be charged to the page. */
async function untilQuiet(browser) {
  for (let before = 0, tries = 0; tries < 20; tries++) {
    const now = await cpuSeconds(browser);
    if (now - before < 0.03) return;
    before = now;
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}

// Timers do the polling: frame requests would be counted as the page's own.
export const untilMarked = (page, name) =>
  page.waitForFunction((mark) => performance.getEntriesByName(mark).length > 0, name, { polling: 100 });

export const untilState = (page, ...states) =>
  page.waitForFunction((wanted) => wanted.includes(document.querySelector('[data-stage]')?.dataset.state), states, {
    polling: 50,
  });

/** The clouds come last. */
export const untilDrawn = (page) =>
  page.waitForFunction(() => document.querySelector('canvas[data-layer=sky]') !== null, null, { polling: 50 });
