// Runs in the page. Where a box ends up, once the elements around it have clipped it.

// Boxes are rounded to pixels, and letters may touch.
export const SLACK = 1.5;

const AXES = [
  { from: "left", to: "right", overflow: "overflowX", scrolled: "scrollLeft" },
  { from: "top", to: "bottom", overflow: "overflowY", scrolled: "scrollTop" },
];

const boxOf = ({ left, right, top, bottom }) => ({ left, right, top, bottom });

export const overlap = (one, other) =>
  Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > SLACK &&
  Math.min(one.right, other.right) - Math.max(one.left, other.left) > SLACK;

export const encloses = (outer, inner) =>
  AXES.every(({ from, to }) => inner[from] > outer[from] - SLACK && inner[to] < outer[to] + SLACK);

export const screen = () => {
  const { clientWidth, clientHeight } = document.documentElement;
  return { left: 0, right: clientWidth, top: 0, bottom: clientHeight };
};

const known = new Map();

// Many texts share their ancestors, so what is found out about one is kept until `lookAfresh`.
const remembered = (find) => (element) => {
  if (!known.has(find)) known.set(find, new Map());
  const answers = known.get(find);
  if (!answers.has(element)) answers.set(element, find(element));
  return answers.get(element);
};

export const lookAfresh = () => known.clear();

// What is kept for screen readers alone is clipped away on purpose.
const isUnseen = remembered(
  (element) =>
    element &&
    (getComputedStyle(element).clipPath === "inset(50%)" || isUnseen(element.parentElement)),
);

export const isShown = (element) =>
  element.checkVisibility({ visibilityProperty: true }) && !isUnseen(element);

// The page slides under what is sticky, and can be scrolled out from there.
export const stickyAround = remembered((element) =>
  !element || getComputedStyle(element).position === "sticky"
    ? element
    : stickyAround(element.parentElement),
);

// The elements that clip what `element` holds, from the inside out, and last the screen.
const windowsAround = remembered((element) => {
  const { overflowX, overflowY } = getComputedStyle(element);
  if (element === document.body) {
    // Nobody looks for more of a page to its side, so that does not count as scrolling.
    const down = overflowY === "hidden" ? "hidden" : "auto";
    return [{ box: screen(), overflowX: "hidden", overflowY: down, scrollTop: scrollY }];
  }
  const outer = windowsAround(element.parentElement);
  if (overflowX === "visible" && overflowY === "visible") return outer;
  const { scrollLeft, scrollTop } = element;
  const box = element.getBoundingClientRect();
  return [{ box, overflowX, overflowY, scrollLeft, scrollTop }, ...outer];
});

// Whether all of a box inside `element` is on the screen, or can be scrolled there.
export function canBeSeen(box, element) {
  const windows = windowsAround(element);
  return AXES.every(({ from, to, overflow, scrolled }) => {
    let [start, end] = [box[from], box[to]];
    return windows.every((window) => {
      const [first, last] = [window.box[from], window.box[to]];
      if (window[overflow] === "visible") return true;
      if (["hidden", "clip"].includes(window[overflow])) {
        return start > first - SLACK && end < last + SLACK;
      }
      // Nothing scrolls back past its start, and a slit shows nothing.
      const reached = start + window[scrolled] > first - SLACK;
      const roomy = last - first > Math.min(end - start, 20) - SLACK;
      if (start < first || end > last) [start, end] = [first, last];
      return reached && roomy;
    });
  });
}

// The part of a box inside `element` that no element clips at present.
export function unclipped(box, element) {
  const part = boxOf(box);
  for (const window of windowsAround(element).slice(0, -1)) {
    for (const { from, to, overflow } of AXES) {
      if (window[overflow] === "visible") continue;
      part[from] = Math.max(part[from], window.box[from]);
      part[to] = Math.min(part[to], window.box[to]);
    }
  }
  return part;
}
