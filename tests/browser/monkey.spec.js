import { expect, test } from "./app.js";

const KEYS =
  "ArrowRight ArrowLeft ArrowDown ArrowUp Shift+ArrowRight Home End + - 0 f [ ] { } Control+z Control+y".split(
    " ",
  );
const BUTTONS = [
  "Step",
  "Next turn",
  "Reset",
  "Log axis",
  "Tiles",
  "Fog",
  "Zoom in",
  "Undo",
  "Redo",
  "Trace",
];

// Park and Miller's generator: a number from 0 up to, but not including, `count`.
function seeded(seed) {
  let state = seed;
  return (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
}

// Each shape with its attributes in order, since an element that is reused may hold them in another.
function picture(page) {
  return page.locator(".stage > .picture :is(path, text)").evaluateAll((shapes) =>
    shapes.map((shape) => {
      const attributes = [...shape.attributes].filter(({ value }) => value);
      return [shape.textContent, ...attributes.map(({ name, value }) => `${name}=${value}`).sort()];
    }),
  );
}

for (const seed of [20261, 77003]) {
  test(`after 300 random acts during playback, the picture is that of its link (seed ${seed})`, async ({
    app,
    page,
  }) => {
    test.slow();
    const random = seeded(seed);
    // A button may be absent at times, as Play is while playing, but not throughout.
    const unpressed = new Set(["Play", ...BUTTONS]);
    const press = async (name) => {
      const count = await page
        .getByRole("button", { name, exact: true, includeHidden: true })
        .evaluateAll((found) => {
          found[0]?.click();
          return found.length;
        });
      if (count > 0) unpressed.delete(name);
    };
    const choose = async (name) => {
      const list = page.getByRole("combobox", { name, exact: true, includeHidden: true });
      const index = random(await list.locator("option").count());
      await list.selectOption({ index }, { force: true });
    };
    const stroke = async () => {
      const { x, y, width, height } = await app.process.boundingBox();
      const [from, across] = [x + random(Math.floor(width)), random(60) - 30];
      await page.mouse.move(from, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(from + across, y + height / 2);
      await page.mouse.up();
    };
    const acts = [
      () => page.keyboard.press(KEYS[random(KEYS.length)]),
      () => press(BUTTONS[random(BUTTONS.length)]),
      () => choose(["Scheme", "Scheme", "Chart"][random(3)]),
      () => page.mouse.click(20 + random(800), 260 + random(300)),
      stroke,
    ];
    await app.open("speed=64");
    for (let act = 0; act < 300; act++) {
      await press("Play");
      await acts[random(acts.length)]();
    }
    expect([...unpressed]).toEqual([]);
    await app.button("Next turn").click();
    await page.mouse.move(0, 0);
    await expect(page.getByRole("progressbar")).toBeHidden();
    await app.fromFileMenu("Share");
    const link = await app.field("Link").inputValue();
    await page.keyboard.press("Escape");

    const fresh = await page.context().newPage();
    await fresh.goto(link);
    await expect.poll(async () => (await picture(fresh)).length).toBeGreaterThan(10);
    await expect(async () =>
      expect(await picture(page), link).toEqual(await picture(fresh)),
    ).toPass({ timeout: 15_000 });
  });
}

test("no control of any view fails, in whatever order they are used", async ({ app, page }) => {
  test.slow();
  const random = seeded(4711);
  await app.open();
  for (let act = 0; act < 600; act++) {
    if (act % 60 === 0) {
      await page.locator("[type=file]").evaluateAll((inputs) => {
        const data = new DataTransfer();
        data.items.add(new File(["1\n2.5"], "log.csv"));
        for (const input of inputs) {
          input.files = data.files;
          input.dispatchEvent(new Event("change", { bubbles: true }));
        }
      });
    }
    await page.evaluate(useAControl, [random(1e6), random(1e6)]);
    await expect(page.locator("main:not(.failure)")).toBeVisible();
  }
});

// Downloads, the file chooser and the sizes that take seconds are left to other tests.
function useAControl([which, choice]) {
  const scope = document.querySelector("dialog[open] form") ?? document;
  const controls = [
    ...scope.querySelectorAll("button, select:not(#size), input, a[href^='#']"),
  ].filter(
    (control) =>
      control.checkVisibility() && !/^(Open|CSV|LaTeX|Full screen)$/.test(control.textContent),
  );
  const control = controls[which % controls.length];
  if (control.matches("select")) {
    control.selectedIndex = choice % control.length;
    control.dispatchEvent(new Event("change", { bubbles: true }));
  } else if (control.matches("[type=text], [type=range]")) {
    control.value = choice % 9;
    control.dispatchEvent(new InputEvent("input", { bubbles: true }));
  } else {
    control.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
  }
}
