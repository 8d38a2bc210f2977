// Giving a talk: what is on the slide besides its text, and what the lecturer has at hand.
import { expect, LESSONS, test } from "./app.js";
import { guideTo } from "./tour/guide.js";

test.use({ viewport: { width: 1024, height: 768 } });

const DIAL = "lesson=lecture&step=19&present=1";

const textOf = (page) => page.locator(".lesson > .scrolls");
const fontSize = (element) => Number.parseFloat(getComputedStyle(element).fontSize);

// By how many pixels anything in a step's text overflows its box.
const excess = (text) =>
  Math.max(
    text.scrollHeight - text.clientHeight,
    ...[text, ...text.querySelectorAll("pre, math[display=block]")].map(
      (part) => part.scrollWidth - part.clientWidth,
    ),
  );

const bullets = (count) =>
  Array.from(
    { length: count },
    (_, index) =>
      `- Point ${index + 1} says that every simulation takes its turn from the highest down, and that the round restarts after each output.`,
  ).join("\n");

async function present(app, steps) {
  await app.open();
  await app.openFile("talk.md", `# A talk\n${steps}\n## The end\nThanks.`);
  await expect(app.region("Lesson")).toBeVisible();
  await app.page.keyboard.press("s");
  await expect(app.button("Leave")).toBeVisible();
}

test("a dial is turned by mouse and keys, and the clicker goes on", async ({ app, page }) => {
  await app.open(DIAL);
  const dial = page.getByRole("slider", { name: "Budget" });
  await expect(app.region("Lesson")).toContainText("Solutions lost: 1. Longest wait: 7.");
  const { width, height } = await dial.boundingBox();
  await dial.click({ position: { x: width - 2, y: height / 2 } });
  await expect(app.region("Lesson")).toContainText("Solutions lost: 0. Longest wait: 25.");
  await page.keyboard.press("<");
  await expect(dial).toHaveValue("7");
  await dial.press("ArrowDown");
  await expect(dial).toHaveValue("6");
  await page.keyboard.press("PageDown");
  await expect(page).toHaveTitle(/^The race/);
});

test("b works whatever has the focus", async ({ app, page }) => {
  const black = app.button("Bring the picture back");
  await app.open(DIAL);
  for (const focus of [
    () => page.getByRole("slider", { name: "Budget" }).focus(),
    () => app.list("Speed").focus(),
    () => app.button("Leave").press("?"),
  ]) {
    await focus();
    await page.keyboard.press("b");
    await expect(black).toBeVisible();
    await expect(page.getByRole("dialog")).toBeHidden();
    await page.keyboard.press("b");
    await expect(black).toBeHidden();
  }
  await app.open("present=1&panels=toolbar");
  await app.pattern.press("b");
  await expect(app.pattern).toHaveValue(/b/);
  await expect(black).toBeHidden();
});

test("notes are opened before the talk, and outlast a reload", async ({ app, page }) => {
  await app.open("lesson=lecture&step=12");
  const opened = page.waitForEvent("popup");
  await app.button("Notes").click();
  const window = await opened;
  const notes = window.getByRole("region", { name: "Notes" });
  await expect(notes).toContainText("F5 starts the talk.");
  await window.reload();
  await expect(notes).toContainText("the same run, close up");
  await expect(window.getByRole("main")).toHaveCSS("flex-direction", "row");
  await window.keyboard.press("F5");
  await expect(app.button("Leave")).toBeVisible();
  await window.keyboard.press("ArrowRight");
  await expect(notes).toContainText("The next click goes on by one turn.");

  await app.button("Notes").click();
  expect(page.context().pages()).toHaveLength(2);
  await window.close();
  await page.keyboard.press("n");
  const again = page.waitForEvent("popup");
  await app.button("Notes").click();
  await expect((await again).getByRole("main")).toContainText("Take a vote");
});

test("the bars hide until the pointer moves or the focus enters them", async ({ app, page }) => {
  await app.open("lesson=lecture&step=12&present=1");
  const [header, controls] = [page.getByRole("banner"), page.locator(".controls")];
  const stage = await app.region("Timeline").boundingBox();
  await page.keyboard.press("PageUp");
  await page.keyboard.press("PageDown");
  for (const bar of [header, controls]) await expect(bar).toHaveCSS("opacity", "0");
  await page.mouse.move(500, 60);
  for (const bar of [header, controls]) await expect(bar).toHaveCSS("opacity", "1");
  expect(await app.region("Timeline").boundingBox()).toEqual(stage);
  await app.button("Leave").focus();
  await expect(controls).toHaveCSS("opacity", "0");
  await expect(header).toHaveCSS("opacity", "1");
});

test("nine bullets of two lines fit, in large type", async ({ app, page }) => {
  await present(app, `## Nine points\n${bullets(9)}`);
  await expect.poll(() => textOf(page).evaluate(excess)).toBeLessThan(2);
  const last = textOf(page).getByRole("listitem").last();
  await expect(last).toBeInViewport({ ratio: 1 });
  const size = await last.evaluate(fontSize);
  expect(size).toBeGreaterThan(18);
  expect((await last.boundingBox()).height).toBeGreaterThan(2 * size);
  await page.keyboard.press("PageDown");
  await expect(page).toHaveTitle(/^The end/);
});

test("a text that cannot fit is scrolled by the clicker, and back", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await present(app, `## Many points\n${bullets(44)}`);
  const items = textOf(page).getByRole("listitem");
  expect(await items.first().evaluate(fontSize)).toBeGreaterThan(15.9);
  const guide = await guideTo(page);
  const click = async (key) => {
    await page.keyboard.press(key);
    await guide.rest();
  };
  let clicks = 0;
  for (; (await page.title()).startsWith("Many"); clicks++) await click("PageDown");
  expect(clicks).toBeGreaterThan(2);
  await click("PageUp");
  await expect(items.last()).toBeInViewport({ ratio: 1 });
  while (--clicks > 0) await click("PageUp");
  await expect(items.first()).toBeInViewport({ ratio: 1 });
});

test("a wide formula, long code and a large image shrink to fit", async ({ app, page }) => {
  const formula = `$$${"x_1 + ".repeat(30)}y$$`;
  await present(app, `## Wide\nWords.\n\n${formula}\n\n~~~\n${"call(); ".repeat(30)}\n~~~`);
  const words = textOf(page).getByText("Words.");
  await words.evaluate(async (words) => {
    const canvas = new OffscreenCanvas(1500, 2000);
    canvas.getContext("2d");
    const image = new Image();
    image.src = URL.createObjectURL(await canvas.convertToBlob());
    words.after(image);
    await image.decode();
  });
  await expect.poll(() => textOf(page).evaluate(excess)).toBeLessThan(2);
  const { width, height } = await textOf(page).locator("img").boundingBox();
  expect(height).toBeGreaterThan(250);
  expect(width / height).toBeCloseTo(0.75);
  expect(await words.evaluate(fontSize)).toBeGreaterThan(29);
});

test("no step of the course or the lecture is cut, even with its answer", async ({ app, page }) => {
  test.slow();
  await app.open("lesson=1");
  const guide = await guideTo(page);
  const cut = [];
  for (const { id: lesson, steps } of LESSONS) {
    for (let step = 1; step <= steps; step++) {
      await guide.follow(`lesson=${lesson}&step=${step}&present=1`);
      if (await page.getByRole("group", { name: "Question" }).count()) {
        await page.keyboard.press("PageDown");
        await expect(app.region("Lesson")).toContainText("The answer:");
      }
      if ((await textOf(page).evaluate(excess)) > 1) cut.push(`${lesson}, step ${step}`);
    }
  }
  expect([LESSONS.length > 12, cut]).toEqual([true, []]);
});

// The first word of each line of the text, and the picture's place as shares of the slide.
function layoutOf(slide) {
  const walker = document.createTreeWalker(slide.querySelector(".words"), NodeFilter.SHOW_TEXT);
  const [lines, range] = [[], new Range()];
  let right = Infinity;
  while (walker.nextNode()) {
    if (walker.currentNode.parentElement.closest("math")) continue;
    for (const { 0: word, index } of walker.currentNode.data.matchAll(/\w+/g)) {
      range.setStart(walker.currentNode, index);
      range.setEnd(walker.currentNode, index + word.length);
      const box = range.getBoundingClientRect();
      if (box.right < right) lines.push(word);
      right = box.right;
    }
  }
  const whole = slide.getBoundingClientRect();
  const { x, y, width, height } = (
    slide.querySelector(".picture") ?? slide
  ).getBoundingClientRect();
  const across = [x - whole.x, width].map((length) => length / whole.width);
  const down = [y - whole.y, height].map((length) => length / whole.height);
  return { lines, picture: [...across, ...down] };
}

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
]) {
  test.describe(`at ${viewport.width}×${viewport.height}`, () => {
    test.use({ viewport });

    test("the builder's preview is what the projector shows", async ({ app, page }) => {
      await app.open("lesson=lecture");
      await app.fromFileMenu("Copy all steps to my lecture");
      await app.field("Remarks").fill(bullets(9));
      const guide = await guideTo(page);
      for (const step of [1, 2, 9, 10, 11, 12, 19, 21]) {
        await page.getByRole("button", { name: new RegExp(`^${step}\\. `) }).click();
        await guide.rest();
        const preview = await page.locator(".projector").evaluate(layoutOf);
        await app.button("Present").click();
        await expect(app.button("Leave")).toBeVisible();
        await guide.rest();
        const { lines, picture } = await page.locator("body").evaluate(layoutOf);
        expect(preview, `step ${step}`).toEqual({
          lines,
          picture: picture.map((share) => expect.closeTo(share, 2)),
        });
        await page.keyboard.press("s");
        await app.fromFileMenu("My lecture");
      }
    });
  });
}

const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

test("ink stays on its word and its slide, and one key clears it", async ({ app, page }) => {
  await app.open("lesson=lecture&step=1&present=1");
  const [word, ink] = [page.getByText("every wait", { exact: true }), page.locator(".ink > [d]")];
  await page.keyboard.press("d");
  const [x, y] = middleOf(await word.boundingBox());
  await page.mouse.move(x - 30, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, y, { steps: 3 });
  await page.mouse.up();
  await page.setViewportSize({ width: 1600, height: 700 });
  const offset = async () => {
    const [one, other] = [middleOf(await word.boundingBox()), middleOf(await ink.boundingBox())];
    return Math.hypot(one[0] - other[0], one[1] - other[1]);
  };
  await expect.poll(offset).toBeLessThan(3);
  await page.keyboard.press("PageDown");
  await expect(ink).toHaveCount(0);
  await page.keyboard.press("PageUp");
  await expect(ink).toHaveCount(1);
  await page.keyboard.press("c");
  await expect(ink).toHaveCount(0);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("the pen and the spotlight leave the stage alone, and the dial works", async ({
    app,
    page,
  }) => {
    await app.open(DIAL);
    const touch = await page.context().newCDPSession(page);
    const drag = async ([x, y], by) => {
      const send = (type, ...touchPoints) =>
        touch.send("Input.dispatchTouchEvent", { type, touchPoints });
      await send("touchStart", { x, y });
      for (const share of [0.3, 0.6, 1]) await send("touchMove", { x: x + share * by, y });
      await send("touchEnd");
    };
    const row = middleOf(await app.process.boundingBox());
    await app.button("Pen").tap();
    await drag(row, 200);
    await expect(page.locator(".ink > [d]")).toHaveCount(1);
    await app.button("Spotlight").tap();
    await drag([300, 400], 200);
    await expect(page.locator(".spotlight > circle")).toHaveAttribute("cx", "500");
    await app.button("Clear the ink").tap();
    await expect(page.locator(".ink > [d]")).toHaveCount(0);
    await expect(page).not.toHaveURL(/pattern=/);

    const dial = page.getByRole("slider", { name: "Budget" });
    await drag(middleOf(await dial.boundingBox()), 120);
    await expect(dial).toHaveValue("8");
    await expect(dial).not.toBeFocused();
  });
});
