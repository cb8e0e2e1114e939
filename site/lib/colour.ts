import { useEffect, useState } from "preact/hooks";

/** An item's CSS colour in every view, from its index. The golden angle keeps neighbours apart. */
export function itemColour(item: number): string {
  const hue = (255 + 137.508 * item) % 360;
  return `oklch(var(--item-lightness) var(--item-chroma) ${hue.toFixed(1)})`;
}

/** The present value of a design token, for a canvas, which cannot read var(). */
export function token(name: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

/** Renders again when the tokens change, so that a canvas can be repainted. */
export function useColourScheme(): "light" | "dark" {
  const [query] = useState(() => matchMedia("(prefers-color-scheme: dark)"));
  const [dark, setDark] = useState(query.matches);
  useEffect(() => {
    const update = () => setDark(query.matches);
    query.addEventListener("change", update);
    return () => query.removeEventListener("change", update);
  }, [query]);
  return dark ? "dark" : "light";
}
