import { decodeText, LARGEST_TABLE } from "@karush/cli/internal/portable";
import { part } from "./dom.js";
import type { FitSetup } from "./setup.js";

const FIELDS = ["formula", "guess", "data"] as const;

const field = (name: (typeof FIELDS)[number]): HTMLInputElement => part(name);

/** The fields of a fit. A file that is dropped anywhere on the page becomes its data. */
export class FitForm {
  constructor(
    private readonly edited: (setup: FitSetup) => void,
    private readonly refused: (message: string) => void,
  ) {
    const picker = part<HTMLInputElement>("file");
    for (const name of FIELDS) field(name).addEventListener("input", () => this.#report());
    picker.addEventListener("change", () => this.#open(picker.files?.[0]));
    addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
    addEventListener("drop", (event) => {
      // The editor has taken a file that was dropped on it.
      const file = event.defaultPrevented ? undefined : event.dataTransfer?.files[0];
      if (file) event.preventDefault();
      void this.#open(file);
    });
  }

  load(setup: FitSetup): void {
    for (const name of FIELDS) field(name).value = setup[name];
  }

  async #open(file: File | undefined): Promise<void> {
    if (!file) return;
    if (file.size > LARGEST_TABLE) return this.refused(`${file.name} is larger than ${LARGEST_TABLE / 2 ** 20} MiB`);
    field("data").value = decodeText(new Uint8Array(await file.arrayBuffer()));
    this.#report();
  }

  #report(): void {
    const [formula, guess, data] = FIELDS.map((name) => field(name).value);
    this.edited({ kind: "fit", formula, guess, data });
  }
}
