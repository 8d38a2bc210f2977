// The tour is worth only as much as its eye. Each kind of fault is planted here, and must be seen.
import { expect, test } from "./app.js";
import { guideTo } from "./tour/guide.js";

// What is wrong, the style that makes it so, and what the tour says.
const PLANTED = [
  ["a flat picture", ".stage > .picture { flex: 0 }", /^picture without height/],
  ["a shrunken picture", ".scene { width: 30% }", /^picture too small to read/],
  ["a clipped picture", ".picture { overflow: hidden } .scene { top: 50px }", /^cut picture/],
  ["an empty panel", ".pseudocode > * + * { display: none }", /^empty panel "Pseudocode"/],
  ["cut HTML", ".narration { height: 6px }", /^cut text/],
  ["cut SVG", ".scene { overflow: hidden } text { translate: -30px }", /^cut text "process"/],
  [
    "text before a scroller's start",
    ".side { overflow: auto } h2 { margin-left: -60px }",
    /^cut text "Pseudo/,
  ],
  ["a cut choice", "#scheme { width: 4rem }", /^cut choice "Geometric"/],
  ["a tight button", ".controls > button { width: 2rem; min-width: 0 }", /out of its button/],
  ["text that leaves its panel", ".pseudocode li { margin-left: -60px }", /runs into/],
  ["overprinted HTML", ".pseudocode li { height: 5px }", /overprints/],
  ["overprinted SVG", "text { font-size: 50px }", /overprints "M\[/],
  [
    "a control to the side",
    "header > :last-child { translate: 200px }",
    /"Help" is off the screen/,
  ],
  [
    "a control below the fold",
    "body { min-height: 900px } .transport { position: static }",
    /"Play" is off the screen/,
  ],
  [
    "a covered control",
    "header::after { content: ''; position: absolute; inset: 0 0 90% }",
    /"Help" is covered/,
  ],
];

const plant = (page, style) =>
  page.evaluate((style) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(style);
    document.adoptedStyleSheets = [sheet];
  }, style);

test("the tour sees each kind of fault, and none in a sound page", async ({ app, page }) => {
  await app.open("tick=40");
  await app.button("Pseudocode").click();
  const guide = await guideTo(page);
  const faultsWith = async (style) => {
    await plant(page, style);
    await guide.rest();
    return guide.faults();
  };
  for (const [what, style, said] of PLANTED) {
    expect.soft(await faultsWith(style), what).toContainEqual(expect.stringMatching(said));
  }
  expect(await faultsWith("")).toEqual([]);
  expect(await faultsWith(".side { max-height: 5rem; overflow: auto }"), "it scrolls").toEqual([]);

  await page.locator(".stage svg.scene").evaluate((scene) => scene.replaceChildren());
  expect(await guide.faults()).toContainEqual(expect.stringMatching(/^blank picture/));
});
