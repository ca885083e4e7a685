// The station's wording, which templates/bench/measure_words.html holds in the page's language.

const numbers = new Intl.NumberFormat(document.documentElement.lang, { maximumFractionDigits: 2, useGrouping: false });

export const formatted = (number) => numbers.format(number);

// The wording of this name with its {places} filled in, or "" if there is none.
export function say(name, values = {}) {
  const text = document.getElementById("caliper-words").content.querySelector(`[data-say="${name}"]`)?.textContent ?? "";
  return text.replace(/\{(\w+)\}/g, (_, key) => (typeof values[key] === "number" ? formatted(values[key]) : values[key]));
}

// A plain decimal number with a point or a comma, or null. The server reads everything else that may be typed.
export function numberIn(text) {
  return /^\s*\d+([.,]\d+)?\s*$/.test(text) ? Number(text.replace(",", ".")) : null;
}

// What a sighted student sees on the scales. The sum is left to the listener too.
export function describeScales({ whole, line }, { divisions }) {
  const perTenth = divisions / 10;
  const [numeral, beyond] = [Math.floor(line / perTenth), line % perTenth];
  return `${say(line ? "zero-past" : "zero-on", { whole })} ${say(beyond ? "line-after" : "line-at", { numeral, beyond })}`;
}

// What a sighted student sees of the jaws.
export function describeJaws({ contacts, pose, setup }) {
  const touches = contacts.map(({ touched }, side) => {
    const surface = touched.find((each) => setup.surfaces.includes(each.surface)) ?? touched[0];
    return surface && say(side ? "right-touches" : "left-touches", { surface: say(`surface-${surface.surface}`) });
  });
  const offset = pose.y - setup.guides[0];
  const level = setup.guides.length && say(Math.abs(offset) < 1e-3 ? "on-guide" : offset < 0 ? "above-guide" : "below-guide");
  return [...touches, level].filter(Boolean).join(" ");
}
