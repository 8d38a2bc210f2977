import { copyFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { expect, test } from "./app.js";

test("the single file works alone from file://, and makes no request", async ({
  app,
  page,
  context,
}, info) => {
  const alone = info.outputPath("evenpace.html");
  await copyFile("dist/evenpace.html", alone);
  const [address, requests] = [pathToFileURL(alone).href, []];
  page.on("request", (request) => requests.push(request.url()));
  await context.setOffline(true);

  await page.goto(`${address}#tick=18`);
  await app.button("Step").click();
  await expect(app.outputs).toHaveText(["3"]);
  await app.fromFileMenu("Export");
  expect((await app.download("PNG")).name).toBe("stage-19.png");
  await app.button("Close").click();
  await app.button("Lessons").click();
  await page.getByRole("link", { name: "Begin" }).click();
  await app.button("Next").click();
  await expect(page.locator("math").first()).toBeVisible();
  await expect.poll(() => app.loadedFonts()).toContain("STIX Two Math");
  expect(requests.filter((url) => !url.startsWith("blob:"))).toEqual([address]);
});
