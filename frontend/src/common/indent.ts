import type { CSSProperties } from "react";

/** Sets `--depth`, from which a style sheet works out how far to indent. */
export function indent(depth: number): CSSProperties & { "--depth": number } {
  return { "--depth": depth };
}
