import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { DELETE_NATIVES } from "../support/natives.js";

function findChromium() {
  const onPath = process.env.PATH.split(path.delimiter).map((folder) =>
    path.join(folder, "chromium")
  );
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error("Install Chromium, or set CHROMIUM to its path.");
  return found;
}

/** A page whose natives are deleted before it loads, and the errors that it throws. */
export async function openOldPage(url, setup = DELETE_NATIVES) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-quic"]
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", ({ message }) => errors.push(message));
  await page.addInitScript(setup);
  await page.goto(url);

  // Playwright's own scripts need the natives, so the page is asked through the protocol.
  const session = await page.context().newCDPSession(page);
  const evaluate = async (expression) =>
    (await session.send("Runtime.evaluate", { expression, returnByValue: true })).result.value;
  return { page, errors, evaluate };
}
