// How the page's benchmarks print a figure beside its target.

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function print(what, figure, met, target, detail) {
  const verdict = met ? "ok  " : "MISS";
  console.log(
    `${verdict} ${what.padEnd(58)} ${figure.toFixed(2).padStart(9)} (${target}) ${detail}`,
  );
}

export function report(what, figure, most, detail = "") {
  print(what, figure, figure <= most, `at most ${most}`, detail);
}

// A figure that has no target.
export function note(what, figure, detail = "") {
  console.log(`     ${what.padEnd(58)} ${figure.toFixed(2).padStart(9)} ${detail}`);
}

export function reportAtLeast(what, figure, least, detail = "") {
  print(what, figure, figure >= least, `at least ${least}`, detail);
}
