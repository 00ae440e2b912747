import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Page } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { freePort } from '../../scripts/free-port.mjs';
import { expect } from './site';

/** The little that a reader's path needs of a browser. */
export interface Driver {
  goto(url: string): Promise<unknown>;
  evaluate<Result>(expression: string): Promise<Result>;
  click(selector: string): Promise<unknown>;
  type(selector: string, text: string): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<unknown>;
}

/** As narrow as WebKit's window goes, which is still a phone's layout. */
const WINDOW = { width: 450, height: 900 };

export const chromiumDriver = (page: Page): Driver => ({
  goto: (url) => page.goto(url),
  evaluate: (expression) => page.evaluate(expression),
  click: (selector) => page.click(selector),
  type: (selector, text) => page.fill(selector, text),
  screenshot: () => page.screenshot(),
  close: () => page.close(),
});

async function openFirefox(executablePath: string): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: WINDOW,
    timeout: 90_000,
    // It has no business on the network: the site is at 127.0.0.1.
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'app.update.enabled': false,
      'toolkit.telemetry.enabled': false,
    },
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression) as never,
    click: (selector) => page.click(selector),
    type: (selector, text) => page.type(selector, text),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

/** WebKitGTK, on a display of its own, through plain WebDriver. */
async function openWebKit(driverPath: string): Promise<Driver> {
  const [port, home] = [await freePort(), mkdtempSync(path.join(tmpdir(), 'dramatis-webkit-'))];
  const command = ['-a', '-s', '-screen 0 1280x1024x24', driverPath, '--host=127.0.0.1', `--port=${port}`];
  const env = { ...process.env, HOME: home, TMPDIR: home };
  // In a process group of its own, so that the display and the browser end with it.
  const child = spawn('xvfb-run', command, { detached: true, stdio: 'ignore', env });
  const exit = once(child, 'exit');
  async function close() {
    if (child.exitCode === null) process.kill(-child.pid!);
    await exit;
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  async function ask(route: string, body?: object) {
    const response = await fetch(
      `http://127.0.0.1:${port}${route}`,
      body && { method: 'POST', body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${route}: ${value.error} ${value.message}`);
    return value;
  }

  try {
    await expect(() => ask('/status')).toPass({ timeout: 30_000 });
    const session = `/session/${(await ask('/session', { capabilities: {} })).sessionId}`;
    await ask(`${session}/window/rect`, WINDOW);
    const element = async (value: string) =>
      `${session}/element/${Object.values(await ask(`${session}/element`, { using: 'css selector', value }))[0]}`;
    return {
      goto: (url) => ask(`${session}/url`, { url }),
      evaluate: (expression) => ask(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      click: async (selector) => ask(`${await element(selector)}/click`, {}),
      type: async (selector, text) => ask(`${await element(selector)}/value`, { text }),
      screenshot: async () => Buffer.from(await ask(`${session}/screenshot`), 'base64'),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

export const OPENERS = { Firefox: openFirefox, WebKit: openWebKit };
