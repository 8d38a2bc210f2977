// The tests' handle on the modules of this folder that run in the page.
import { fileURLToPath } from "node:url";

export async function guideTo(page) {
  await page.emulateMedia({ reducedMotion: "reduce" });
  // The page's policy allows scripts from its own site alone.
  await page.route("**/tour/*.js", (route) => {
    const name = route.request().url().split("/").pop();
    return route.fulfill({ path: fileURLToPath(new URL(name, import.meta.url)) });
  });
  const modules = await page.evaluateHandle(async () => ({
    ...(await import("./tour/travel.js")),
    ...(await import("./tour/faults.js")),
  }));
  const call = (name) => (value) =>
    modules.evaluate((modules, [name, value]) => modules[name](value), [name, value]);
  return { rest: call("rest"), follow: call("follow"), seek: call("seek"), faults: call("faults") };
}
