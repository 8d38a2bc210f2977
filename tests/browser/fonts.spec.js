// A scene keeps its labels apart by tables of widths, which must be those of the page's fonts.
import { readFile } from "node:fs/promises";
import { expect, test } from "./app.js";

for (const [table, font] of [
  ["PLAIN", "400 1000px Inter"],
  ["STRONG", "650 1000px Inter"],
  ["MATH", 'italic 1000px "STIX Two Text"'],
]) {
  test(`the widths in ${table} are those of its font`, async ({ app, page }) => {
    const source = await readFile("src/scene/advances.rs", "utf8");
    const listed = source.match(`${table}.* = \\[([^\\]]*)`)[1].match(/\d+/g).map(Number);
    await app.open();
    const measured = await page.evaluate(async (font) => {
      const [face] = await document.fonts.load(font);
      const letter = document.body.appendChild(document.createElement("pre"));
      Object.assign(letter.style, { font, position: "fixed", fontVariantNumeric: "tabular-nums" });
      return Array.from({ length: face ? 95 : 0 }, (_, index) => {
        letter.textContent = String.fromCharCode(32 + index);
        return letter.getBoundingClientRect().width;
      });
    }, font);
    expect(measured).toHaveLength(listed.length);
    expect(listed.filter((width, index) => Math.abs(width - measured[index]) > 2)).toEqual([]);
  });
}
