import type { SaveFormat, Screen } from '../messages';

/** One export, two or many, in one of its views. */
export interface Subject {
  screen(): Promise<Screen>;
  /** Work that can wait until the screen is shown. It gives the same bar with new labels. */
  afterwards?(): Promise<string>;
  save(format: SaveFormat): Promise<{ name: string; text: string }>;
}
