import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { atTestEnd } from '@test/server';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
const LONGEST_WAIT_MS = 60_000;
/** A folder in which each test leaves a picture of how its pages ended. */
const SCREENSHOTS = process.env.ROLLBOOK_TEST_SCREENSHOTS;

const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.ROLLBOOK_BROWSER || onPath.find((path) => existsSync(path));

let browser;
afterAll(() => browser?.close());

export function describeInBrowser(title, tests) {
  if (executablePath) return describe(title, tests);
  process.stderr.write(
    `Skipped the browser tests of ${title}: put Chromium on PATH, or its path in ROLLBOOK_BROWSER.\n`,
  );
  return describe.skip(title, tests);
}

async function leaveScreenshots(window) {
  const test = expect.getState().currentTestName.replace(/\W+/g, '-');
  for (const [index, page] of window.pages().entries()) {
    await page.screenshot({ path: join(SCREENSHOTS, `${test}-${index}.png`) });
  }
}

/**
 * A window of its own, which closes when the test ends. The test fails if a page in it threw or
 * logged an error, such as a breach of the content security policy. A request that fails is not one.
 */
export async function openWindow() {
  browser ??= await chromium.launch({ executablePath, args: FLAGS });
  const window = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  window.setDefaultTimeout(LONGEST_WAIT_MS);
  const errors = [];
  window.on('weberror', (error) => errors.push(error.error().message));
  window.on('console', (line) => {
    if (line.type() === 'error' && !line.text().startsWith('Failed to load resource')) errors.push(line.text());
  });
  atTestEnd(async () => {
    if (SCREENSHOTS) await leaveScreenshots(window);
    await window.close();
    expect(errors).toEqual([]);
  });
  return window;
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const link = (page, name) => page.getByRole('link', { name, exact: true });
export const panel = (page, name) => page.getByRole('region', { name, exact: true });
export const grid = (page, name) => page.getByRole('grid', { name, exact: true });

/** Waits until the text is on show there. */
export const shows = (place, text) => place.getByText(text).filter({ visible: true }).first().waitFor();

/** Presses a button, and gives the name and path of the file that it downloads. */
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: file.suggestedFilename(), path: await file.path() };
}

/** Drops a file on the page. */
export async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], fileName));
      return transfer;
    },
    [name, content],
  );
  await page.locator('.file-target').first().dispatchEvent('drop', { dataTransfer });
}

/** Fills in fields by their labels. */
export async function fill(page, fields) {
  for (const [label, value] of Object.entries(fields)) {
    const control = page.getByLabel(label, { exact: true }).and(page.locator('input, select'));
    const isSelect = await control.evaluate((element) => element.tagName === 'SELECT');
    await (isSelect ? control.selectOption(value) : control.fill(value));
    await control.blur();
  }
}

/** The cells of the rows that a table has drawn, by their headings. */
export async function rowsOf(table) {
  await table.waitFor();
  const [headings, ...rows] = await table
    .getByRole('row')
    .evaluateAll((rows) => rows.map((row) => Array.from(row.cells, (cell) => cell.textContent.trim())));
  return rows.map((cells) => Object.fromEntries(cells.map((text, index) => [headings[index], text])));
}
