import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { exampleBuilders } from "../../scripts/demo/build-example.js";
import { DELETE_ARRAY_NATIVES, DELETE_NATIVES } from "../support/natives.js";
import { openOldPage } from "./browser.js";

test.each(Object.entries(exampleBuilders))(
  "the example built by %s works in Chromium",
  async (_, build) => {
    const url = pathToFileURL(path.join(await build(), "index.html")).href;
    const { page, errors, evaluate } = await openOldPage(
      url,
      DELETE_NATIVES + DELETE_ARRAY_NATIVES
    );
    const shown = (id) => evaluate(`document.getElementById("${id}").textContent`);
    expect(await shown("reversed")).toBe("step on 👩🏽‍🚀 no petS");
    expect(await shown("anagram")).toBe("yes");
    expect(await shown("fulltrim")).toBe('"one line\\nand another"');
    expect(JSON.parse(await shown("fields"))).toEqual({
      name: "Text Toolbox",
      city: "Zürich",
      phone: ""
    });

    await evaluate('document.getElementById("text").select()');
    await page.keyboard.type("Rêver");
    expect([await shown("palindrome"), await shown("unrepeated")]).toEqual(["yes", "R"]);
    expect(
      await evaluate('["fulltrim", "trim", "at"].some((name) => name in String.prototype)')
    ).toBe(false);
    expect(errors).toEqual([]);
  }
);
