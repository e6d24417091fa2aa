import { drawPaths, scalesOf, type View, WIDTH } from "@karush/cli/internal/portable";
import { part } from "./dom.js";
import type { Answer } from "./messages.js";

/** An arrow key moves the start this many of the picture's pixels. */
const KEY_STEP = 8;
const ARROWS: Readonly<Record<string, readonly number[]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The paths over the contours, the handle that drags their start, and the slider through their iterates. */
export class Landscape {
  private readonly map = part("map");
  private readonly handle = part("handle");
  private readonly slider = part<HTMLInputElement>("iterate");
  private paths: Answer["paths"];
  /** Where the handle is, in the picture's pixels. */
  private place = [0, 0];
  private isHeld = false;

  /** `moved` is told of each new start, and `released` when the last has been reached. */
  constructor(
    private readonly moved: (start: number[], view: View) => void,
    released: () => void,
  ) {
    const { handle } = this;
    const release = (): void => {
      if (this.isHeld) released();
      this.isHeld = false;
    };
    handle.addEventListener("pointerdown", ({ pointerId }) => handle.setPointerCapture(pointerId));
    handle.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
      const { left, top, width } = this.map.getBoundingClientRect();
      if (handle.hasPointerCapture(pointerId))
        this.#moveTo([clientX - left, clientY - top].map((offset) => (offset * WIDTH) / width));
    });
    handle.addEventListener("keydown", (event) => {
      if (!Object.hasOwn(ARROWS, event.key)) return;
      event.preventDefault();
      this.#moveTo(this.place.map((pixel, j) => pixel + KEY_STEP * ARROWS[event.key][j]));
    });
    for (const end of ["lostpointercapture", "keyup"]) handle.addEventListener(end, release);
    this.slider.addEventListener("input", () => this.#draw());
  }

  /** The view that is shown, if one is. */
  get view(): View | undefined {
    return this.paths?.view;
  }

  show(paths: Answer["paths"]): void {
    this.paths = paths;
    part("landscape").hidden = !paths;
    if (!paths) return;
    this.slider.max = String(Math.max(0, ...paths.tracks.map((track) => track.length - 1)));
    this.slider.value = this.slider.max;
    if (!this.isHeld) this.#put(scalesOf(paths.view).map((scale, j) => scale(paths.start[j])));
    this.#draw();
  }

  #draw(): void {
    const layer = this.map.querySelector(".paths");
    if (layer && this.paths) layer.innerHTML = drawPaths(this.paths.view, this.paths.tracks, this.slider.valueAsNumber);
    part("reached").textContent = `${this.slider.value} of ${this.slider.max}`;
  }

  #moveTo(pixels: number[]): void {
    if (!this.paths) return;
    const scales = scalesOf(this.paths.view).map((scale) => scale.clamp(true));
    const start = scales.map((scale, j) => scale.invert(pixels[j]));
    this.isHeld = true;
    this.#put(scales.map((scale, j) => scale(start[j])));
    this.moved(start, this.paths.view);
  }

  #put(pixels: number[]): void {
    const height = this.map.querySelector("svg")?.viewBox.baseVal.height ?? WIDTH;
    this.place = pixels;
    Object.assign(this.handle.style, { left: `${(100 * pixels[0]) / WIDTH}%`, top: `${(100 * pixels[1]) / height}%` });
  }
}
