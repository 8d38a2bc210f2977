// Every place, in every setting, looked over for what a lecturer would see to be wrong.
import { expect, test } from "./app.js";
import { guideTo } from "./tour/guide.js";
import { everyPlace } from "./tour/places.js";

const SETTINGS = {
  "at the desk": { width: 1280, height: 720, keys: "" },
  presented: { width: 1024, height: 768, keys: "&present=1" },
  embedded: { width: 960, height: 600, keys: "&embed=1" },
  "on a phone": { width: 360, height: 740, keys: "", pageMayScroll: true },
};

let places;

for (const [name, { width, height, keys, pageMayScroll }] of Object.entries(SETTINGS)) {
  test(`every place is whole, legible and within reach ${name}`, async ({ app, page }) => {
    test.slow();
    if (!places) {
      await app.open();
      places = await everyPlace(app, await guideTo(page));
    }
    await page.setViewportSize({ width, height });
    await app.open(`example=burst${keys}`);
    const guide = await guideTo(page);
    const [faults, texts] = [[], new Set()];
    const look = async (link) => {
      faults.push(...(await guide.faults({ pageMayScroll })).map((fault) => `#${link}: ${fault}`));
    };
    for (const { link, shares } of places) {
      await guide.follow(link + keys);
      await look(link + keys);
      for (const share of shares) {
        const tick = await guide.seek(share);
        if (tick !== undefined) await look(`${link}${keys}&tick=${tick}`);
      }
      texts.add(await page.evaluate(() => document.body.textContent));
    }
    expect(faults).toEqual([]);
    expect(texts.size, "the tour got around").toBeGreaterThan(places.length / 2);
  });
}
