import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type Browser } from 'playwright-core'
import { skip, skipIfNodeOnly } from './test.ts'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']

/** Without these, Chromium calls its maker's hosts at every start. */
const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic']

function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path))
}

/** Runs `use` with a headless Chromium from PATH. Without one it skips and says so, and with `CI` set it fails. */
export async function withBrowser(use: (browser: Browser) => Promise<void>): Promise<void> {
  skipIfNodeOnly('Chromium')
  const executablePath = findChromium() ?? skip('Chromium is not on PATH.')
  const browser = await chromium.launch({ executablePath, args: [...OFFLINE, '--disable-gpu', '--no-first-run'] })
  try {
    await use(browser)
  } finally {
    await browser.close()
  }
}
