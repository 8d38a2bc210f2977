// What the first release left in a browser is moved to today's format when the page opens.
import { readFileSync } from "node:fs";
import { expect, test } from "./app.js";

const left = JSON.parse(readFileSync("tests/fixtures/browser-1/browser.json", "utf8"));

test("a tab of the first release comes back whole, also a second time", async ({ app, page }) => {
  await page.addInitScript((left) => {
    if (location.protocol === "http:" && localStorage.length === 0) {
      Object.assign(localStorage, left.localStorage);
      Object.assign(sessionStorage, left.sessionStorage);
    }
  }, left);
  await app.open(left.address);
  await expect(app.alert).toBeHidden();
  await page.reload();
  await app.button("Programs").click();
  await expect(app.field("Program")).toHaveValue("p dnf 2 1\n1 y");
  await app.fromFileMenu("My lecture");
  await expect(app.field("Title")).toHaveValue("Delay & é");
  await expect(app.field("Notes")).toHaveValue("Ask them first.\n100% = all");
});

test("a process that the first release stored opens from its address", async ({ app, page }) => {
  await app.open();
  await page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", resolve));
    const opening = indexedDB.open("evenpace");
    opening.onupgradeneeded = () => opening.result.createObjectStore("processes");
    await done(opening);
    const json = '{"format":1,"process":{"pattern":"x . x","labels":["a","b"]}}';
    const table = opening.result.transaction("processes", "readwrite").objectStore("processes");
    await done(table.put(new TextEncoder().encode(json), "1798551905378"));
  });
  await page.goto("./#stored=1798551905378&scheme=direct&tick=end");
  await expect(app.outputs).toHaveText(["a", "b"]);
});
