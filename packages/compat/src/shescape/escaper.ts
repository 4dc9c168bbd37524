/** How shescape treats one family of shells. Both functions take text that `clean` has been through. */
export interface Escaper {
  quoteMark: string;
  /** No line break is kept, even inside quotes. */
  oneLine?: boolean;
  /** What a program reads as the start of a flag. */
  flagPrefix: RegExp;
  /** Text to stand between two quote marks. */
  inside(text: string): string;
  /** Text to stand outside quotes. */
  bare(text: string): string;
}
